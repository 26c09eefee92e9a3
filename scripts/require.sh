#!/bin/sh
# usage: require.sh pango PYTHON | require.sh poppler | require.sh chromium
# Installs a missing system package if that takes no password. Otherwise prints the command that does, and fails.
need=$1
python=${2:-}

has() { command -v "$1" >/dev/null 2>&1; }

present() {
    case $need in
        pango) "$python" -c 'import weasyprint' >/dev/null 2>&1 ;;
        poppler) has pdftotext ;;
        chromium) has chromium || has chromium-browser || has google-chrome ;;
    esac
}

present && exit 0

root=yes refresh=true
if has apt-get; then
    install="apt-get install -y --no-install-recommends" refresh="apt-get update"
    pango="libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0" poppler=poppler-utils
elif has dnf; then
    install="dnf install -y" pango=pango poppler=poppler-utils
elif has zypper; then
    install="zypper --non-interactive install" pango="libpango-1_0-0 libharfbuzz-subset0" poppler=poppler-tools
elif has apk; then
    install="apk add" pango="pango harfbuzz-subset" poppler=poppler-utils
elif has brew; then
    install="brew install" pango=pango poppler=poppler root=no
elif has pacman && [ -n "${MSYSTEM:-}" ]; then
    install="pacman -S --needed --noconfirm" pango=mingw-w64-x86_64-pango poppler=mingw-w64-x86_64-poppler root=no
elif has pacman; then
    install="pacman -S --needed --noconfirm" pango=pango poppler=poppler
else
    echo "$need is missing. Install it with your system's package manager." >&2
    exit 1
fi
case $need in
    pango) packages=$pango ;;
    poppler) packages=$poppler ;;
    *) packages=$need ;;
esac

sudo=
if [ "$root" = yes ] && [ "$(id -u)" != 0 ]; then sudo=sudo; fi
if [ -z "$sudo" ] || sudo -n true 2>/dev/null; then
    echo "Installing $need: $install $packages" >&2
    # The words of these variables are meant to split.
    $sudo $refresh >&2
    $sudo env DEBIAN_FRONTEND=noninteractive $install $packages >&2 && present && exit 0
fi
echo "$need is missing. Install it with: ${sudo:+sudo }$install $packages" >&2
exit 1
