#include "systems.h"

#include "lsystems/view/state/settings.h"

static Editor editor;

static void clear(void) {
    editor_free(&editor);
}

TestSuite(editor, .fini = clear);

static void type(const char *letters) {
    for (; *letters; letters++)
        editor_type(&editor, (char[]){*letters, '\0'});
}

Test(editor, moves_and_deletes_whole_characters) {
    editor_reset(&editor, "aé→b");
    editor_move(&editor, MOTION_END, false);
    editor_move(&editor, MOTION_LEFT, false);
    editor_delete(&editor, MOTION_LEFT);
    cr_assert_str_eq(editor.text.bytes, "aéb");
    editor_move(&editor, MOTION_LEFT, true);
    cr_assert_str_eq(keep(editor_selection(&editor)), "é");
    editor_type(&editor, "x\r\ny\xff\x01");
    cr_assert_str_eq(editor.text.bytes, "ax\nyb");
}

Test(editor, undoes_a_run_of_typing_at_once) {
    editor_reset(&editor, "");
    type("ab\ncd");
    editor_undo(&editor);
    cr_assert_str_eq(editor.text.bytes, "ab\n");
    editor_undo(&editor);
    editor_undo(&editor);
    editor_undo(&editor);
    cr_assert_str_eq(editor.text.bytes, "");
    editor_redo(&editor);
    cr_assert_str_eq(editor.text.bytes, "ab");
    editor_move(&editor, MOTION_START, false);
    type("z");
    editor_redo(&editor);
    cr_assert_str_eq(editor.text.bytes, "zab");
}

Test(editor, wraps_and_scrolls) {
    editor.columns = 4;
    editor_reset(&editor, "abcdefghij\n\nk");
    cr_assert_eq(editor_position(&editor, 9).row, 2);
    cr_assert_eq(editor_offset(&editor, (Position){1, 99}), 7);
    editor.cursor = editor.anchor = 1;
    editor_move(&editor, MOTION_DOWN, false);
    cr_assert_eq(editor.cursor, 5);
    editor_reveal(&editor, 13, 2);
    cr_assert_eq(editor.first_row, 3);
}

Test(editor, undoing_everything_restores_the_text) {
    Random random = {1};
    editor_reset(&editor, "é one\ntwo");
    editor.columns = 5;
    for (int i = 0; i < 2000; i++) {
        uint64_t bits = random_bits(&random);
        if (bits % 5 == 0)
            editor_type(&editor, (const char *[]){"a", "ü", "\n", "x y"}[bits / 5 % 4]);
        else if (bits % 5 == 1)
            editor_delete(&editor, (Motion)(bits / 5 % 4));
        else if (bits % 5 == 2)
            (bits & 64 ? editor_undo : editor_redo)(&editor);
        else
            editor_move(&editor, (Motion)(bits / 5 % 10), bits & 1024);
        if (editor_offset(&editor, editor_position(&editor, editor.cursor)) != editor.cursor)
            cr_assert_fail("step %d: the cursor has no place", i);
    }
    while (editor.done)
        editor_undo(&editor);
    cr_assert_str_eq(editor.text.bytes, "é one\ntwo");
}

Test(editor, settings_are_changed_where_they_were_typed) {
    editor_reset(&editor, "n=4, δ=22,5° # mine\n#define r 0.9\nω : F\n");
    write_setting(&editor, KEY_ANGLE, NULL, "30", GESTURE_SINGLE);
    write_setting(&editor, KEY_DEFINE, "r", "1", GESTURE_SINGLE);
    write_setting(&editor, KEY_SEED, NULL, "7", GESTURE_SINGLE);
    cr_assert_str_eq(editor.text.bytes, "n=4, δ=30° # mine\n#define r 1\nseed: 7\nω : F\n");
}
