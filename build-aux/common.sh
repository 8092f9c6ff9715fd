# shellcheck shell=bash
# Set-up shared by the scripts that build Lamina.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# packages_for PURPOSE...: those lines of packages.txt, one package a line.
packages_for() {
    local purpose
    for purpose in "$@"; do
        awk -v purpose="$purpose" '$1 == purpose { for (i = 2; i <= NF; i++) print $i }' \
            "$root/build-aux/packages.txt"
    done
}

is_installed() {
    dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "There is no sudo here. Install those packages as root, then try again." >&2
        return 1
    fi
}

# install_packages PURPOSE...: installs whichever are missing, or names them where apt is absent.
install_packages() {
    local package wanted missing=()
    mapfile -t wanted <<<"$(packages_for "$@")"
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "Lamina needs this system's equivalents of these Debian packages: ${wanted[*]}" >&2
        return
    fi
    for package in "${wanted[@]}"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    echo "Installing ${missing[*]}" >&2
    # One unreachable source of packages need not stop the others from being used.
    as_root sh -c 'apt-get update
        DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "$@"' \
        sh "${missing[@]}"
}

# build FOLDER [MESON-OPTION...]
build() {
    local folder=$1
    shift
    if [[ ! -f $folder/build.ninja ]]; then
        meson setup "$@" "$folder" "$root" || return
    elif (($# > 0)); then
        meson configure "$@" "$folder" || return
    fi
    ninja -C "$folder"
}

# Prints a template of every translatable string. It gives no places, which would churn.
gather_strings() (
    cd "$root" || exit
    find src ui data -name '*.[ch]' -o -name '*.ui' -o -name '*.in' ! -name '*.gresource.*' | LC_ALL=C sort |
        xgettext --files-from=- --output=- --package-name=lamina --from-code=UTF-8 \
            --add-comments=Translators --no-location --no-wrap \
            --keyword=_ --keyword=N_ --keyword=C_:1c,2 --keyword=NC_:1c,2 |
        sed '/^"POT-Creation-Date:/d'
)
