# Settings of the textual rules. A profile changes them under `settings`.
settings:
  isbd_punctuation:
    default: "true"
    about: Add ISBD punctuation between subfields going to MARC 21.
  non_sort_markers:
    default: unicode
    choices: [unicode, iso6630, angle-brackets, none]
    about: How UNIMARC marks an initial article. U+0098 and U+009C; U+0088 and U+0089; << and >>; or not at all.
  infer_nonfiling:
    default: "true"
    about: Count an unmarked initial article of the record's language in the nonfiling indicator.
  link_technique:
    default: standard
    choices: [standard, embedded]
    about: How UNIMARC 4XX links are written.
  old_id_prefix:
    default: ""
    about: If set, the source's 001 is also recorded in 035, after this code in parentheses.
