#include "lab/given/notation.h"
#include "lab/grammars/grammars.h"
#include "lsystems/support/memory.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    char *text = copy_bytes((const char *)bytes, size);
    Notation notation = {.constants = &(Constant){"k", 2},
                         .constant_count = 1,
                         .variables = {[1] = span_of("x")},
                         .variable_count = 2};
    Expression expression;
    if (parse_expression(&notation, span_of(text), &expression))
        (void)evaluate(expression, (double[]){3, 0.5});
    else if (notation.error_at < text || notation.error_at > text + size)
        abort(); /* an error must point into the text */
    free(expression.code);
    free(text);
    return 0;
}
