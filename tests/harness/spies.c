/* The spies of trace.h. Every test program has them all, except the one for a debugger. */
#include "trace.h"

#include "lab/trees/trees.h"

static Shown show_flat(Point2 point) {
    return trace_point((Point3){point.x, point.y, 0}, true);
}

double degree_to_rad(double degrees) {
    double result = REAL(degree_to_rad)(degrees);
    if (trace_leave())
        trace_add("degree_to_rad(%s)", trace_number(degrees).text);
    return result;
}

Vector mult_mat_vector(Matrix m, Vector v) {
    Vector result = REAL(mult_mat_vector)(m, v);
    if (trace_leave())
        trace_add("mult_mat_vector(%s, %s)%s", trace_matrix(m).text, show_vector(v).text,
                  m.cols == v.size ? "" : ": the shapes do not fit");
    return result;
}

static Matrix made_by(Shown call, Shown name, Matrix result) {
    trace_add("%s", call.text);
    trace_name_matrix(result, name);
    return result;
}

Matrix mult_mat(Matrix a, Matrix b) {
    Matrix result = REAL(mult_mat)(a, b);
    if (!trace_leave())
        return result;
    Shown left = trace_matrix(a), right = trace_matrix(b);
    return made_by(show("mult_mat(%s, %s)%s", left.text, right.text,
                        a.cols == b.rows ? "" : ": the shapes do not fit"),
                   show("%s*%s", left.text, right.text), result);
}

static Matrix rotation(const char *function, double degrees, Matrix result) {
    if (!trace_leave())
        return result;
    Shown call = show("%s(%s)", function, trace_number(degrees).text);
    return made_by(call, call, result);
}

Matrix r2d(double degrees) {
    return rotation("r2d", degrees, REAL(r2d)(degrees));
}

Matrix r_u(double degrees) {
    return rotation("r_u", degrees, REAL(r_u)(degrees));
}

Matrix r_l(double degrees) {
    return rotation("r_l", degrees, REAL(r_l)(degrees));
}

Matrix r_h(double degrees) {
    return rotation("r_h", degrees, REAL(r_h)(degrees));
}

Point3 move3d(Point3 from, Matrix r, double distance) {
    Point3 result = REAL(move3d)(from, r, distance);
    if (trace_leave())
        trace_add("move3d(%s, %s, %s)", trace_point(from, false).text, trace_matrix(r).text,
                  trace_number(distance).text);
    return result;
}

Point2 move2d(Point2 from, Matrix r, double distance) {
    Point2 result = REAL(move2d)(from, r, distance);
    if (trace_leave())
        trace_add("move2d(%s, %s, %s)", show_flat(from).text, trace_matrix(r).text,
                  trace_number(distance).text);
    return result;
}

bool lines2d_push(Lines2d *lines, Line2d line) {
    bool result = REAL(lines2d_push)(lines, line);
    if (trace_leave())
        trace_add("lines2d_push(%s to %s)", show_flat(line.from).text, show_flat(line.to).text);
    return result;
}

bool lines3d_push(Lines3d *lines, Line3d line) {
    bool result = REAL(lines3d_push)(lines, line);
    if (trace_leave())
        trace_add("lines3d_push(%s to %s, depth %d)", trace_point(line.from, false).text,
                  trace_point(line.to, false).text, line.depth);
    return result;
}

Matrix turtle_turn(Matrix frame, const Word *word, size_t index, const TurtleSettings *settings) {
    Matrix result = REAL(turtle_turn)(frame, word, index, settings);
    if (trace_leave())
        trace_add("turtle_turn(%s, index %zu)", trace_matrix(frame).text, index);
    return result;
}

Matrix bend(Matrix frame, Point3 tropism, double susceptibility) {
    Matrix result = REAL(bend)(frame, tropism, susceptibility);
    if (trace_leave())
        trace_add("bend(%s, %s, %s)", trace_matrix(frame).text, trace_point(tropism, false).text,
                  trace_number(susceptibility).text);
    return result;
}

static Shown show_turtle(const Turtle *turtle) {
    return show("at %s heading %s, depth %d", trace_point(turtle->position, false).text,
                trace_point(frame_axis(turtle->frame, HEADING), false).text, turtle->depth);
}

bool turtle_act(Turtle *turtle, const Word *word, size_t index, const TurtleSettings *settings,
                Drawing *out) {
    Turtle before = turtle ? *turtle : (Turtle){0};
    bool result = REAL(turtle_act)(turtle, word, index, settings, out);
    if (trace_leave())
        trace_add("turtle_act(%s, index %zu)", show_turtle(&before).text, index);
    return result;
}

bool turtle_push(TurtleStack *stack, const Turtle *turtle) {
    bool result = REAL(turtle_push)(stack, turtle);
    if (trace_leave())
        trace_add("turtle_push(%s)", show_turtle(turtle).text);
    return result;
}

bool turtle_pop(TurtleStack *stack, Turtle *turtle) {
    bool result = REAL(turtle_pop)(stack, turtle);
    if (trace_leave())
        trace_add("turtle_pop: %s", result ? show_turtle(turtle).text : "false");
    return result;
}

bool drawing_add_segment(Drawing *drawing, Segment segment) {
    bool result = REAL(drawing_add_segment)(drawing, segment);
    if (trace_leave())
        trace_add("drawing_add_segment(%s to %s)", trace_point(segment.from, false).text,
                  trace_point(segment.to, false).text);
    return result;
}

bool drawing_add_corner(Drawing *drawing, Point3 corner) {
    bool result = REAL(drawing_add_corner)(drawing, corner);
    if (trace_leave())
        trace_add("drawing_add_corner(%s)", trace_point(corner, false).text);
    return result;
}

bool drawing_open_polygon(Drawing *drawing) {
    bool result = REAL(drawing_open_polygon)(drawing);
    if (trace_leave())
        trace_add("drawing_open_polygon()");
    return result;
}

bool drawing_close_polygon(Drawing *drawing, int colour) {
    bool result = REAL(drawing_close_polygon)(drawing, colour);
    if (trace_leave())
        trace_add("drawing_close_polygon(colour %d)", colour);
    return result;
}
