/* The marking phase of a conservative garbage collector. */
#include "leaks.h"

#include "image.h"
#include "report.h"
#include "sanitizer.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const Block *block;
    bool reached;
    size_t next_to_scan; /* an index, or the count for none */
} Node;

typedef struct {
    Node *nodes; /* by address */
    size_t count, to_scan;
} Graph;

static uintptr_t address_of(const Node *node) {
    return (uintptr_t)node->block->start;
}

static int compare_addresses(const void *first, const void *second) {
    return address_of(first) < address_of(second) ? -1 : address_of(first) > address_of(second);
}

static void reach(Graph *graph, uintptr_t address) {
    size_t low = 0, high = graph->count;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        *(address_of(&graph->nodes[middle]) <= address ? &low : &high) = middle;
    }
    Node *node = &graph->nodes[low];
    if (node->reached || address - address_of(node) >= node->block->size + !node->block->size)
        return;
    node->reached = true;
    node->next_to_scan = graph->to_scan;
    graph->to_scan = low;
}

static void scan(Graph *graph, const uintptr_t *words, size_t count) {
    const Node *last = &graph->nodes[graph->count - 1];
    uintptr_t lowest = address_of(graph->nodes), highest = address_of(last) + last->block->size;
    for (size_t i = 0; i < count; i++)
        if (words[i] >= lowest && words[i] <= highest)
            reach(graph, words[i]);
}

static void mark(Graph *graph, Image library) {
    Image program = image_of_program();
    graph->to_scan = graph->count;
    scan(graph, program.data, program.data_words);
    scan(graph, library.data, library.data_words);
    while (graph->to_scan < graph->count) {
        const Node *node = &graph->nodes[graph->to_scan];
        graph->to_scan = node->next_to_scan;
        scan(graph, node->block->start, node->block->size / sizeof(uintptr_t));
    }
}

static bool from_one_place(const Block *a, const Block *b) {
    bool same = a->call == b->call;
    for (size_t i = 0; i < MOST_CALLERS; i++)
        same &= a->callers[i] == b->callers[i];
    return same;
}

static void print_leak(const Graph *graph, const Block *first, Image library) {
    size_t bytes = 0, count = 0;
    for (size_t i = 0; i < graph->count; i++) {
        if (!graph->nodes[i].reached && from_one_place(graph->nodes[i].block, first)) {
            bytes += graph->nodes[i].block->size;
            count++;
        }
    }
    fprintf(stderr, "\n" LEAK_MARK " %zu byte(s) in %zu object(s) allocated from:\n", bytes, count);
    fflush(stderr);
    image_print_trace(library, first->callers, MOST_CALLERS);
}

bool leaks_find(const Blocks *blocks, unsigned *call) {
    Graph graph = {.nodes = calloc(blocks->count + 1, sizeof(Node))};
    for (size_t i = 0; graph.nodes && i < blocks->slot_count; i++)
        if (blocks->slots[i].start && sanitizer_owns(blocks->slots[i].start))
            graph.nodes[graph.count++].block = &blocks->slots[i];
    const Block *first = NULL;
    Image library = image_of_library();
    if (graph.count) {
        qsort(graph.nodes, graph.count, sizeof(Node), compare_addresses);
        mark(&graph, library);
    }
    for (size_t i = 0; i < graph.count; i++)
        if (!graph.nodes[i].reached && !graph.nodes[i].block->excused &&
            (!first || graph.nodes[i].block->call < first->call))
            first = graph.nodes[i].block;
    if (first) {
        print_leak(&graph, first, library);
        *call = first->call;
    }
    free(graph.nodes);
    return first != NULL;
}
