/* Memory for the next generation of a long word. */
#ifndef ENGINE_RESERVE_H
#define ENGINE_RESERVE_H

#include "lab/given/word.h"

/* Empties `older`, the generation before `word`, to take the generation after it. A large word gets
 * room for the same growth again, in huge pages where there are any: page faults would otherwise
 * take as long as the rewriting. If there is no such room, the word grows as usual. */
void reserve_next_generation(Word *older, const Word *word);

#endif
