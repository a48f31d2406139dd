#!/usr/bin/env bash
# Run make with the given targets in a fresh Debian 13 root, which has QGIS 3.40. Needs root, and 3 GB.
# The root is made once, from this machine's own Debian source, and gets the working tree's files on each run.
set -euo pipefail
cd "$(dirname "$0")/.."
root=${DEBIAN13_ROOT:-${TMPDIR:-/tmp}/gravterrain-debian13}

if [ ! -e "$root/.ready" ]; then
    command -v debootstrap >/dev/null || { apt-get update && apt-get install -y debootstrap; }
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
    debootstrap --variant=minbase --include=make,git,ca-certificates trixie "$root" "$mirror"
    touch "$root/.ready"
fi
# The root reaches its packages the way this machine does.
for path in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt /usr/local/share/ca-certificates \
    $(grep -l '^Acquire::' /etc/apt/apt.conf.d/* || true); do
    if [ -e "$path" ]; then cp -rL --parents --remove-destination "$path" "$root"; fi
done

mkdir -p "$root/checkout"
find "$root/checkout" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -r {} +
git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -T - -c | tar -x -C "$root/checkout"
unshare --mount bash -ec '
    mount -t proc proc "$0/proc"
    mount --rbind /dev "$0/dev"
    chroot "$0" env HOME=/root PATH=/usr/sbin:/usr/bin:/sbin:/bin LANG=C.UTF-8 make -C /checkout "$@"
' "$root" "$@"
