#include "support/frame.h"

TestSuite(turtle_turn, .init = guard_begin, .fini = guard_end);

/* The turtle starts upright, so that turning about the world's axes shows. */
static Matrix after(const char *module, double usual_angle) {
    TurtleSettings settings = test_settings();
    settings.angle[(unsigned char)*module] = usual_angle;
    calling("turtle_turn(H (0, 1, 0), L (-1, 0, 0), U (0, 0, 1), %s, 0, settings)\nwith "
            "settings->angle['%c'] = %g",
            module, *module, usual_angle);
    return turtle_turn(frame_of(Y, MINUS_X, Z), word_from(module), 0, &settings);
}

Test(turtle_turn, turns_as_in_w11) {
    expect_frame(after("+", 90), MINUS_X, MINUS_Y, Z);
    expect_frame(after("-", 90), X, Y, Z);
    expect_frame(after("&", 90), MINUS_Z, MINUS_X, Y);
    expect_frame(after("^", 90), Z, MINUS_X, MINUS_Y);
    expect_frame(after(">", 90), Y, Z, X);
    expect_frame(after("<", 90), Y, MINUS_Z, MINUS_X);
    expect_frame(after("+", 180), MINUS_Y, X, Z);
}

Test(turtle_turn, prefers_a_parameter) {
    expect_frame(after("+(90,5)", 0), MINUS_X, MINUS_Y, Z);
    expect_frame(after("-(90)", 0), X, Y, Z);
    expect_frame(after("^(90)", 0), Z, MINUS_X, MINUS_Y);
    TurtleSettings settings = test_settings();
    calling("turtle_turn(H (0, 1, 0), L (-1, 0, 0), U (0, 0, 1), +(45)-(90), 1, settings)");
    expect_frame(turtle_turn(frame_of(Y, MINUS_X, Z), word_from("+(45)-(90)"), 1, &settings), X, Y,
                 Z);
}

Test(turtle_turn, knows_the_new_symbols) {
    expect_frame(after("/", 90), Y, Z, X);
    expect_frame(after("\\", 90), Y, MINUS_Z, MINUS_X);
    expect_frame(after("|(5)", 90), MINUS_Y, X, Z);
    expect_frame(after("A(90)", 90), Y, MINUS_X, Z);
    TurtleSettings settings = test_settings();
    calling("turtle_turn(H (1, 0, 0), L (0, 1, 0), U (0, 0, 1), $, 0, settings)");
    expect_frame(turtle_turn(settings.start, word_from("$"), 0, &settings), X, MINUS_Z, Y);
    expect_frame(after("|", 0), MINUS_Y, X, Z);
}
