# Shared by the checks that boot Debian's kernel under QEMU. Source .ci/lib.sh first.
need qemu-system-x86 busybox-static cpio kmod
export PATH=$PATH:/usr/sbin:/sbin

# The kernel is fetched once, and kept with the build's other files.
kernel_folder=$PWD/target/kernel
if [ ! -d "$kernel_folder" ]; then
  rm -rf "$kernel_folder.new"
  mkdir -p "$kernel_folder.new"
  (
    cd "$kernel_folder.new"
    download() {
      apt-get -qq -o APT::Sandbox::User="$(id -un)" download \
        "$(apt-cache depends linux-image-amd64 | awk '/Depends: linux-image/ { print $2 }')"
    }
    download || { apt-get -qq update && download; }
    dpkg-deb -x linux-image-*.deb .
    rm linux-image-*.deb
    depmod -b . "$(ls lib/modules)"
  )
  mv "$kernel_folder.new" "$kernel_folder"
fi
kernel=$(echo "$kernel_folder"/boot/vmlinuz-*)

# copy_modules FOLDER MODULE...: copies the modules and what they need, named in the order of loading.
copy_modules() {
  local folder=$1 file number=100
  shift
  mkdir -p "$folder"
  modprobe -d "$kernel_folder" -S "${kernel##*/vmlinuz-}" --show-depends -a "$@" |
    sed -n 's/^insmod \(.*\.ko\).*/\1/p' | awk '!seen[$0]++' |
    while read -r file; do cp "$file" "$folder/$((number++))-${file##*/}"; done
}
