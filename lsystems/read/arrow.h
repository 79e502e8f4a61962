/* Finds a rule's arrow. That takes care, since - > and = all occur within rules as well. */
#ifndef READ_ARROW_H
#define READ_ARROW_H

#include "lab/given/notation.h"

typedef enum { ARROW_NONE, ARROW_PLAIN, ARROW_EQUALS, ARROW_TIGHT_DOUBLE /* =>F */ } ArrowKind;

ArrowKind find_arrow(Span rule, Span *arrow);

#endif
