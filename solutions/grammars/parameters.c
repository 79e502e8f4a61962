#include "grammars.h"

bool bind_module(const Word *word, size_t index, Pattern pattern, Bindings *bindings) {
    Module module = word->modules[index];
    if (module.symbol != pattern.symbol || module.count != pattern.count)
        return false;
    for (size_t i = 0; i < pattern.count; i++)
        bindings->value[pattern.first_variable + i] = word_parameters(word, index)[i];
    return true;
}

bool condition_holds(const Rule *rule, const Bindings *bindings) {
    return rule->condition.length == 0 || evaluate(rule->condition, bindings->value) != 0;
}

Status produce(const Rule *rule, const Bindings *bindings, unsigned old_birth, unsigned new_birth,
               Word *out) {
    for (size_t i = 0; i < rule->successor_count; i++) {
        const Template *module = &rule->successor[i];
        double values[MAX_PARAMETERS];
        for (size_t k = 0; k < module->count; k++) {
            values[k] = evaluate(module->parameters[k], bindings->value);
            if (!isfinite(values[k]))
                return STATUS_NOT_FINITE;
        }
        unsigned birth = module->symbol == rule->predecessor.symbol ? old_birth : new_birth;
        if (!word_push(out, module->symbol, values, module->count, birth))
            return STATUS_NO_MEMORY;
    }
    return STATUS_OK;
}
