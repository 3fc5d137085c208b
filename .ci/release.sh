# Sourced, at the root of the project, by the scripts that compare it with the last release.
release=8448bee55a3f66232e4cdfd5d9498dced2329cbe
tree=$PWD/.released/tree

unpack_release() {
    [ "$(cat "$tree/.commit" 2>/dev/null)" != $release ] || return 0
    # A shallow checkout lacks the commit.
    git cat-file -e $release 2>/dev/null || git fetch --quiet origin $release || {
        echo "This checkout lacks the released commit $release, and it could not be fetched." \
            "Clone the project with its history, or run 'git fetch --unshallow'." >&2
        exit 2
    }
    rm -rf .released
    mkdir -p "$tree"
    git archive $release | tar -xm -C "$tree"
    echo $release >"$tree/.commit"
}
