#include "trees.h"

Matrix turtle_turn(Matrix frame, const Word *word, size_t index, const TurtleSettings *settings) {
    unsigned char symbol = word->modules[index].symbol;
    double angle = word_first_or(word, index, settings->angle[symbol]);
    switch (symbol) {
    case '+': return mult_mat(frame, r_u(angle));
    case '-': return mult_mat(frame, r_u(-angle));
    case '&': return mult_mat(frame, r_l(angle));
    case '^': return mult_mat(frame, r_l(-angle));
    case '>':
    case '/': return mult_mat(frame, r_h(angle));
    case '<':
    case '\\': return mult_mat(frame, r_h(-angle));
    case '|': return mult_mat(frame, r_u(180));
    case '$': return level_frame(frame);
    default: return frame;
    }
}
