ARG BASE=debian:12-slim
FROM $BASE
COPY lsystems/tools /tmp/tools
RUN apt-get update -qq && \
    apt-get install -y -qq --no-install-recommends make git sudo less ca-certificates && \
    sh /tmp/tools/packages.sh setup && \
    rm -rf /tmp/tools /var/lib/apt/lists/* && \
    useradd --create-home --shell /bin/bash student && \
    echo 'student ALL=(root) NOPASSWD: ALL' >/etc/sudoers.d/student
ENV LANG=C.UTF-8
USER student
