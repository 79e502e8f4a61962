/* Other people's machines: missing packages, no root, macOS's tools and Windows' line ends. The
 * package managers here are made-up scripts. tests/platforms/ tries real systems. */
#include "project.h"

static const char LACKING[] = "libjpeg-dev libpng-dev libsdl2-dev libsdl2-ttf-dev";

static void copy_here(void) {
    copy_project("p");
}

TestSuite(machines, .init = copy_here);

static void fake(const char *command, const char *script) {
    write_text(scratch("fake/%s", command), keep(format("#!/bin/sh\n%s\n", script)));
}

static void be_user(const char *groups) {
    fake("id",
         keep(format("case $1 in -u) echo 1000 ;; -un) echo me ;; *) echo %s ;; esac", groups)));
    fake("sudo", "[ \"$1\" != -n ] && exec \"$@\"");
}

/* pkg-config finds only what is in pc/. */
static Outcome make_without_libraries(const char *goals) {
    return shell("chmod +x fake/*; export PATH=$PWD/fake:$PATH PKG_CONFIG_LIBDIR=$PWD/pc "
                 "LSYSTEMS_PACKAGES=$PWD/own; unset PKG_CONFIG_PATH; cd p && make %s",
                 goals);
}

Test(machines, a_missing_or_old_package_is_named_with_its_remedy) {
    be_user("me sudo");
    fake("apt-get", "exit 1");
    write_text(scratch("pc/sdl2.pc"), "Name: sdl2\nDescription: old\nVersion: 2.0.9\n");
    Outcome outcome = make_without_libraries("view");
    assert_status(outcome, 2);
    assert_contains(outcome.err, "make setup");
    assert_contains(outcome.err, "sdl2 2.0.9 is too old (2.0.14 is needed)");
    assert_contains(outcome.err, keep(format("sudo apt-get install %s\n", LACKING)));
    be_user("me");
    assert_contains(make_without_libraries("view").err, "To mend it: make setup-user\n");
}

Test(machines, setup_comes_first_and_installs_only_what_is_missing) {
    be_user("me sudo");
    fake("apt-get", "sleep 0.3; echo \"apt-get $*\"");
    assert_contains(make_without_libraries("-j4 hint-w1 setup").out,
                    keep(format("--no-install-recommends %s\nHint 1", LACKING)));
}

Test(machines, with_no_root_packages_go_under_the_users_folder_and_are_found) {
    be_user("me");
    write_text(scratch("package/usr/share/pkgconfig/sdl2.pc"),
               "prefix=/usr\nName: sdl2\nDescription: made up\nVersion: 2.0.99\n"
               "Cflags: -I${prefix}/include/made-up\n");
    fake("apt-get", "touch \"$LSYSTEMS_PACKAGES/apt/archives/a.deb\"");
    fake("dpkg-deb", "cp -R ../package/. \"$3\"");
    assert_status(make_without_libraries("setup hint-w1"), 0);
    assert_contains(
        make_without_libraries("--eval 'flags: ; @echo $(call library_flags,sdl2)' flags").out,
        "/own/root/usr/include/made-up");
    Outcome doctor = make_without_libraries("doctor");
    assert_contains(doctor.out, "no libpng");
    assert_lacks(doctor.out, "no sdl2");
}

Test(machines, on_macos_setup_uses_homebrew_and_asks_for_no_debugger) {
    fake("uname", "echo Darwin");
    fake("brew", "[ \"$1\" = --prefix ] || echo \"brew $*\"");
    assert_contains(make_without_libraries("setup").out,
                    "brew install jpeg-turbo libpng sdl2 sdl2_ttf\n");
}

Test(machines, doctor_names_what_is_wrong_and_needs_no_compiler) {
    Outcome well = shell("cd p && make doctor | tr -s ' '");
    assert_contains(well.out, "ok Tests they run");
    assert_contains(well.out, "The lab works on this machine.");
    Outcome ill = shell("cd p && LSYSTEMS_FONT=/no.ttf make doctor CC=no-such-cc");
    assert_status(ill, 2);
    assert_contains(ill.out, "no C compiler (no-such-cc)\n");
    assert_contains(ill.out, "no font at /no.ttf");
    assert_lacks(ill.out, "install \n");
}

Test(machines, a_clone_with_windows_line_ends_works) {
    assert_status(shell("cd p && git init -q && git add -A && git -c user.name=a -c user.email=a "
                        "commit -qm a && git -c core.autocrlf=true clone -q . ../q && "
                        "diff -r -x .git -x build . ../q"),
                  0);
    /* An editor on Windows may still save an answer that way. */
    Outcome outcome = shell("mv p/build q && cd q && find build -type f -exec touch {} + && "
                            "sed 's/$/\\r/' solutions/practical/derivation.c > "
                            "lab/practical/derivation.c && make test-derivation");
    assert_status(outcome, 0);
}
