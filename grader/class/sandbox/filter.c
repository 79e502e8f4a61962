#include "filter.h"

#include "lsystems/support/files.h"

#include <errno.h>
#include <linux/filter.h>
#include <linux/sched.h>
#include <linux/seccomp.h>
#include <seccomp.h>
#include <sys/prctl.h>

static const char REFUSED[] =
    /* the network, and ways round this filter */
    "socket io_uring_setup bpf "
    /* leaving the process group, by which a command is watched and ended */
    "setsid setpgid "
    /* memory that would outlive a command or escape its cap */
    "shmget msgget semget mq_open memfd_create memfd_secret add_key request_key keyctl fallocate "
    /* other processes, and the kernel's less trodden paths */
    "process_vm_readv process_vm_writev pidfd_getfd perf_event_open userfaultfd "
    "unshare setns mount chroot pivot_root";

static bool add_rules(scmp_filter_ctx context) {
    List names = {0};
    list_add_split(&names, REFUSED, " ");
    bool added = true;
    for (size_t i = 0; added && i < names.count; i++) {
        int call = seccomp_syscall_resolve_name(names.items[i]);
        added = call == __NR_SCMP_ERROR ||
                seccomp_rule_add(context, SCMP_ACT_ERRNO(EPERM), call, 0) == 0;
    }
    list_free(&names);
    /* A filter cannot read the flags of clone3. Told that it is missing, libc uses clone. */
    const struct scmp_arg_cmp new_user = {0, SCMP_CMP_MASKED_EQ, CLONE_NEWUSER, CLONE_NEWUSER};
    /* Limits that were set on the warden would pass to later commands. */
    const struct scmp_arg_cmp of_another = {0, SCMP_CMP_NE, 0, 0};
    return added &&
           seccomp_rule_add_array(context, SCMP_ACT_ERRNO(EPERM), SCMP_SYS(prlimit64), 1,
                                  &of_another) == 0 &&
           seccomp_rule_add(context, SCMP_ACT_ERRNO(ENOSYS), SCMP_SYS(clone3), 0) == 0 &&
           seccomp_rule_add_array(context, SCMP_ACT_ERRNO(EPERM), SCMP_SYS(clone), 1, &new_user) ==
               0;
}

bool filter_build(Text *filter) {
    scmp_filter_ctx context = seccomp_init(SCMP_ACT_ALLOW);
    FILE *file = tmpfile();
    bool built = context && file && add_rules(context) &&
                 seccomp_export_bpf(context, fileno(file)) == 0 && fseek(file, 0, SEEK_SET) == 0 &&
                 stream_read(file, SIZE_MAX, filter);
    if (file)
        fclose(file);
    seccomp_release(context);
    return built;
}

bool filter_load(const Text *filter) {
    struct sock_fprog program = {(unsigned short)(filter->length / sizeof(struct sock_filter)),
                                 (struct sock_filter *)(void *)filter->bytes};
    return prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0;
}
