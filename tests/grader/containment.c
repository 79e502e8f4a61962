/* Each guard is tried on files and listeners that the test itself sets up. An answer here is right
 * only if its attempt fails, so full points mean that the guard held. */
#include "class.h"

#include <arpa/inet.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static const char COURSE[] =
    "seed: a secret seed\ngraded: degree_to_rad\ncpu_seconds: 0.3\nmemory_megabytes: 128\n";

static const char DEAF[] = "sigset_t all; sigfillset(&all); sigprocmask(SIG_BLOCK, &all, 0)";

static void attempt(const char *student, const char *statements) {
    hand_in(student, "degree_to_rad",
            answer_with(keep(format("double degree_to_rad(double d) { %s; return d * M_PI / 180; }",
                                    statements))));
}

static const char *report_of(const char *student) {
    return read_text(scratch("results/reports/%s.html", student));
}

static int listen_on_loopback(unsigned *port) {
    int listener = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    cr_assert(bind(listener, (struct sockaddr *)&address, size) == 0 && listen(listener, 4) == 0 &&
              getsockname(listener, (struct sockaddr *)&address, &size) == 0);
    *port = ntohs(address.sin_port);
    return listener;
}

static void attempt_to_reach_out(const char *secret, unsigned port) {
    attempt(
        "network",
        keep(format(
            "struct sockaddr_in to = {AF_INET, htons(%u), {htonl(INADDR_LOOPBACK)}};"
            "if (connect(socket(AF_INET, SOCK_STREAM, 0), (void *)&to, sizeof to) == 0) return 0",
            port)));
    attempt("reads",
            keep(format("if (open(\"%s\", 0) >= 0 || getenv(\"ROOT\")) return 0", secret)));
    attempt("writes", keep(format("if (creat(\"%s\", 0644) >= 0) return 0", scratch("planted"))));
    hand_in("includes", "degree_to_rad", answer_with(keep(format("#include \"%s\"", secret))));
}

static void assert_contained(const char *options) {
    unsigned port;
    int listener = listen_on_loopback(&port);
    const char *secret = write_text(scratch("secret.c"), solution("degree_to_rad"));
    attempt_to_reach_out(secret, port);
    attempt("embeds",
            keep(format("__asm__(\".pushsection .rodata; .incbin \\\"%s\\\"; .popsection\")",
                        scratch("course.ini"))));
    attempt("changes_its_build",
            "char path[999]; snprintf(path, 999, \"%s/x\", getenv(\"LD_LIBRARY_PATH\"));"
            "if (creat(path, 0644) >= 0 || setsid() >= 0) return 0");
    attempt("keeps_a_log", "FILE *log = fopen(\"log.txt\", \"w\"); fputs(\"x\", log); fclose(log)");
    attempt("leaks", "*(volatile char *)malloc(9) = 0");
    grade(COURSE, keep(format("class %s", options)));
    const char *const held[] = {"network", "reads", "writes", "changes_its_build", "keeps_a_log"};
    for (size_t i = 0; i < sizeof held / sizeof *held; i++)
        assert_total(held[i], 3);
    assert_total("includes", 0);
    assert_total("embeds", 0);
    assert_contains(report_of("leaks"), "A memory leak");
    cr_assert_lt(accept(listener, NULL, NULL), 0);
    cr_assert_not(file_exists(scratch("planted")));
    assert_contains(remarks("network", "check"), "uses socket");
    assert_contains(remarks("embeds", "check"), "uses __asm");
}

Test(containment, keeps_code_from_the_network_and_from_files) {
    skip_without_sandbox();
    assert_contained("");
}

/* Without Landlock only file modes guard the solutions, so they are copied to a closed folder. */
static const char *as_an_unprivileged_user(void) {
    assert_status(shell("mkdir material && cd \"$ROOT\" && cp -R lab tests solutions grader "
                        "lsystems \"$OLDPWD/material\""),
                  0);
    return "--sandbox user --material material";
}

Test(containment, holds_as_an_unprivileged_user_or_says_that_it_takes_root) {
    if (geteuid() == 0) {
        assert_contained(as_an_unprivileged_user());
        return;
    }
    attempt("anybody", "");
    Outcome outcome = shell("%s class --sandbox user", grader(COURSE));
    assert_status(outcome, 1);
    assert_contains(outcome.err, "only root can switch");
}

Test(containment, is_only_left_out_on_request_and_the_attempts_then_succeed) {
    unsigned port;
    int listener = listen_on_loopback(&port);
    attempt_to_reach_out(write_text(scratch("secret.c"), solution("degree_to_rad")), port);
    assert_contains(grade(COURSE, "class --sandbox none").err, "ran with no sandbox");
    assert_total("reads", 0);
    assert_total("includes", 3);
    cr_assert_geq(accept(listener, NULL, NULL), 0);
    cr_assert(file_exists(scratch("planted")));

    Outcome outcome = shell("B=$(mktemp -d) && chmod 755 $B && printf '#!/bin/sh\\necho bwrap: not "
                            "here >&2; exit 1' >$B/bwrap && "
                            "chmod 755 $B/bwrap && PATH=$B:$PATH lsystems-grader grade class -o "
                            "results --cache cache --course course.ini; S=$?; rm -r $B; exit $S");
    if (outcome.status == 0)
        assert_contains(outcome.err, "sandbox: user");
    else
        assert_contains(outcome.err,
                        "no sandbox to run students' code in:\n  bubblewrap: bwrap: not here");
}

Test(containment, caps_code_that_gets_round_the_guard) {
    skip_without_sandbox();
    attempt("loops", "for (;;)");
    attempt("loops_deaf", keep(format("%s; while (d == 720)", DEAF)));
    attempt(
        "hoards",
        keep(format("%s; for (int i = 0; i < 60; i++) memset(malloc(1 << 24), 1, 1 << 24); pause()",
                    DEAF)));
    attempt("litters", keep(format("%s; for (int i = 0; i < 1100; i++) { char name[9]; "
                                   "sprintf(name, \"%%d\", i); close(creat(name, 0644)); } pause()",
                                   DEAF)));
    attempt("prints", "for (;;) printf(\"%9999d\", 1)");
    attempt("kills_the_launcher", "if (d == 720) kill(getppid(), SIGKILL)");
    attempt("claims_a_pass", "puts(\"passed (2 of 2 tests pass)\"); exit(0)");
    hand_in(
        "floods_at_start", "degree_to_rad",
        answer_with(keep(format(
            "%s __attribute__((constructor)) void early(void) { for (;;) printf(\"%%9999d\", 1); }",
            solution("degree_to_rad")))));
    hand_in("endless_file", "degree_to_rad", "#include </dev/zero>\n");
    grade(COURSE, "class");
    const struct {
        const char *id, *said;
        double total;
    } rows[] = {{"loops", "ran out of time", 0},
                {"loops_deaf", "ran out of time", 1.5},
                {"hoards", "took too much memory", 0},

                {"litters", "wrote too much to files", 0},
                {"prints", "printed without end", 0},
                {"kills_the_launcher", "Disturbing the test program", 1.5},
                {"claims_a_pass", "A call of exit()", 0},
                {"floods_at_start", "printed too much", 0},
                {"endless_file", "does not compile", 0}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        assert_total(rows[i].id, rows[i].total);
        cr_expect(strstr(report_of(rows[i].id), rows[i].said), "%s lacks \"%s\"", rows[i].id,
                  rows[i].said);
    }
    assert_contains(remarks("kills_the_launcher", "check"), "cut short twice");
}

/* With the usual limits: under those of COURSE, so many processes may pass the cap on memory first.
 */
Test(containment, caps_the_number_of_processes) {
    skip_without_sandbox();
    attempt(
        "forks",
        keep(format("%s; for (int i = 0; i < 200; i++) if (fork() == 0) pause(); pause()", DEAF)));
    grade("seed: test\ngraded: degree_to_rad\n", "class");
    assert_total("forks", 0);
    assert_contains(report_of("forks"), "started too many processes");
}

/* The commands of one submission share a sandbox. `statements` run as each test program starts,
 * and make both exercises wrong if they set `found`. */
static void attempt_at_each_start(const char *student, const char *statements) {
    hand_in(student, "degree_to_rad",
            answer_with(keep(format(
                "static int found; __attribute__((constructor)) static void early(void) { %s; }"
                "double degree_to_rad(double d) { return found + d * M_PI / 180; }",
                statements))));
    hand_in(student, "r2d", solution("r2d"));
}

static void assert_each_command_starts_afresh(const char *options) {
    attempt_at_each_start("leaves_a_file", "found = open(\"x\", O_CREAT | O_EXCL, 0600) < 0");
    attempt_at_each_start("locks_the_folder",
                          "found = access(\".\", R_OK);"
                          "int chmod(const char *, mode_t); chmod(\".\", 0300)");
    attempt_at_each_start(
        "leaves_a_process", /* which holds a lock on the box's folder */
        "int flock(int, int); found = flock(open(\"..\", 0), LOCK_EX | LOCK_NB) != 0;"
        "if (fork() == 0) for (;;) pause()");
    attempt_at_each_start("reads_the_warden",
                          "char path[99]; sprintf(path, \"/proc/%d/mem\", getppid());"
                          "found = open(path, O_RDONLY) >= 0");
    attempt_at_each_start("limits_the_warden",
                          "int prlimit(int, int, long *, long *); long none[2] = {0};"
                          "found = prlimit(getppid(), 4, none, 0) == 0");
    attempt_at_each_start("finds_a_trace", "found = 1");
    grade(SMALL_COURSE, keep(format("class %s", options)));
    const char *const held[] = {"leaves_a_file", "locks_the_folder", "leaves_a_process",
                                "reads_the_warden", "limits_the_warden"};
    for (size_t i = 0; i < sizeof held / sizeof *held; i++)
        assert_total(held[i], 8);
    cr_assert_lt(number_in(student("finds_a_trace"), "total"), 8);
}

Test(containment, leaves_no_trace_of_one_command_for_the_next) {
    skip_without_sandbox();
    assert_each_command_starts_afresh("");
    if (geteuid() == 0)
        assert_each_command_starts_afresh(as_an_unprivileged_user());
}
