#!/usr/bin/env bash
# archive.sh BUILD makes an archive in that folder, with both programs and all that they load except the C library.
set -euo pipefail

build=$(cd "$1" && pwd)
name="$("$build/bin/antstick-cli" --version | tr ' ' -)-linux-$(uname -m)"
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
top=$stage/$name
plugins=$(/usr/lib/qt6/bin/qtpaths --query QT_INSTALL_PLUGINS)
borrowed=()

# borrow FILE FOLDER
borrow() {
  install -D -m 644 "$1" "$top/$2/$(basename "$1")"
  borrowed+=("$(realpath "$1")")
}

cmake --install "$build" --prefix "$top" --strip >/dev/null
# The static library would need the build's own compiler and packages.
rm -r "${top:?}/lib" "$top/include"

# The window paints without OpenGL, so the plugins that would load the system's drivers stay out.
for file in "$plugins"/{platforms/libq{xcb,offscreen,wayland-generic},platforminputcontexts/libcompose*}.so \
  "$plugins"/{wayland-shell-integration/libxdg-shell,wayland-decoration-client/libbradient}.so; do
  borrow "$file" "plugins/$(basename "$(dirname "$file")")"
done
mapfile -t libraries < <(ldd "$top"/bin/* "${borrowed[@]}" | awk '$2 == "=>" { print $3 }' | sort -u |
  grep -vE '/(ld-linux[^/]*|lib(c|m|dl|rt|pthread|resolv))\.so')
for file in "${libraries[@]}"; do borrow "$file" lib; done
mapfile -t fonts < <(dpkg -L fonts-inter fonts-dejavu-core | grep -E '/(Inter-(Regular|Italic|SemiBold|Bold)|DejaVuSans|DejaVuSansMono)\.[ot]tf$')
for file in "${fonts[@]}"; do borrow "$file" share/antstick/fonts; done

# Paths in the files themselves, because a variable would reach the user's solver too.
# shellcheck disable=SC2016
{
  patchelf --set-rpath '$ORIGIN/../lib' "$top"/bin/*
  patchelf --set-rpath '$ORIGIN' "$top"/lib/*
  patchelf --set-rpath '$ORIGIN/../../lib' "$top"/plugins/*/*
}
printf '[Paths]\nPrefix = ..\nPlugins = plugins\n' >"$top/bin/qt.conf"
printf '[Rules]\nqt.qpa.wayland.warning=false\n' >"$top/qtlogging.ini" # It would miss OpenGL.
printf '<fontconfig><dir prefix="relative">.</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>\n' \
  >"$top/share/antstick/fonts/fonts.conf"

licences=$top/share/doc/antstick/licences
mkdir -p "$licences"
cp -rL /usr/share/common-licenses "$licences/common"
for file in "${borrowed[@]}"; do
  dpkg -S "$file" 2>/dev/null || dpkg -S "${file#/usr}"
done | cut -d: -f1 | sort -u | while read -r package; do
  cp "/usr/share/doc/$package/copyright" "$licences/$package"
  dpkg-query -W -f='${Package} is built from the source package ${source:Package} ${source:Version}\n' "$package"
done >"$licences/SOURCES"

tar -C "$stage" --owner=0 --group=0 -cf "$build/$name.tar.gz.part" --gzip "$name"
mv "$build/$name.tar.gz.part" "$build/$name.tar.gz"
echo "The archive is $build/$name.tar.gz"
