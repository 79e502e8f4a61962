/* The system's text, with the place of its error or warning marked. */
#ifndef PAINT_SYSTEM_TEXT_H
#define PAINT_SYSTEM_TEXT_H

#include "lsystems/view/protocol/reply.h"
#include "lsystems/view/state/document.h"
#include "widgets.h"

void paint_system_text(const Painter *painter, const Document *document, const Message *message,
                       bool focused);

#endif
