# Completion for both programs, which know their own words. Where they offer none, bash offers files.
_antstick() {
  mapfile -t COMPREPLY < <("${1/#\~/$HOME}" --complete "${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _antstick antstick antstick-cli
