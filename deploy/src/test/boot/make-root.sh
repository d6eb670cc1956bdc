# Usage: make-root.sh WORK PACKAGE, as root in a mount namespace of its own.
# Installs the package into an empty root, and prints that root as an initramfs.
set -euo pipefail
work=$1 package=$2 here=$(dirname "$0")
mount -t tmpfs -o mode=755 tmpfs "$work/root"
cd "$work/root"

mkdir -p usr usr.{host,added,work} dev proc sys run tmp etc var/{lib/dpkg,cache,log,tmp}
ln -s usr/{bin,sbin,lib,lib64} .
cp -a /etc/{alternatives,java-*,ld.so.cache,os-release,adduser.conf} etc
cp /usr/share/base-passwd/passwd.master etc/passwd
cp /usr/share/base-passwd/group.master etc/group
touch etc/{machine-id,login.defs} var/lib/dpkg/status
cp "$package" ivs.deb

# What dpkg writes under /usr lands in usr.added, which the guest lays over /usr in the same way.
mount -t overlay overlay -o lowerdir=/usr,upperdir=usr.added,workdir=usr.work usr
mount -t proc proc proc
mount -t tmpfs tmpfs dev
cp -a /dev/{null,zero,random,urandom} dev
mkdir dev/pts
mount -t devpts -o newinstance,ptmxmode=666 devpts dev/pts
ln -s pts/ptmx dev/ptmx
chroot . env -i PATH=/usr/sbin:/usr/bin dpkg --force-depends -i ivs.deb >log 2>&1 || { cat log >&2; exit 1; }
helper=$(dirname "$(chroot . readlink -f /usr/bin/java)")/../lib/jspawnhelper
cp /bin/false ".$helper"
umount -R usr proc dev

rm -r ivs.deb usr.work/*
cp -r --no-preserve=mode "$here"/root/. .
chmod -R a+rX etc/ivs
chmod +x init
cp -r "$work/modules" /bin/busybox .
find . | cpio --quiet -o -H newc
