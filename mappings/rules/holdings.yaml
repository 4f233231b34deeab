# Copies and holdings records. docs/holdings.md explains these tables, and how a profile changes them.
rules:
  - id: holdings
    about: Counts copies. Builds holdings records for --holdings, and folds them in going to UNIMARC.
    to_marc21: {handler: holdings}
    to_unimarc: {handler: holdings}
    examples:
      - about: An item field stays in the bibliographic record, whether or not holdings records are built from it.
        unimarc: "995 ## $bMAIN$f0017$k627 QUA"
        marc21: "995 ## $bMAIN$f0017$k627 QUA"

tables:
  # The fields of a UNIMARC record that describe copies. Where two kinds give one barcode, the earlier row is used.
  #   copy       the subfields of which any one makes the field a copy
  #   subfields  the table that says where each subfield goes. With none, the copies are only counted
  #   link       the subfield that joins fields. One that has no `copy` adds to the copy with the same link
  #   run        the subfields that give a run one element at a time, for when it is not given in words
  #   converted  read the field as its own rule converts it. Subfields that its table lacks stay in the 852
  unimarc-item-fields:
    "995": {copy: bcefk9, subfields: holdings-from-995}
    "852": {copy: mt, subfields: holdings-from-852, converted: true}
    "952": {copy: py}

  # The fields of a MARC 21 record that are counted as copies, each with the subfields that make it one.
  marc21-item-fields: {"852": pt, "876": ap, "877": ap, "878": ap, "952": abcopy, "995": efkr}

  # Koha's default framework. A row is a place in 852, 866-868 or 876, or has these keys:
  #   to      the place
  #   prefix  words that say what the value is, where several share a subfield
  #   unless  a value that says nothing, and is left out
  #   date    2024-03-01 is written 20240301
  #   part    the value names a volume or issue, and so also makes up the 866
  #   or      what to read instead going to UNIMARC, when the place is empty
  holdings-from-995:
    b: {to: 852$a, or: 852$b}
    c: {to: 852$b, or: 852$a}
    e: 852$c
    k: 852$h
    "9": 876$a
    p: 876$c
    "5": {to: 876$d, date: true}
    "3": {to: 876$h, prefix: "restricted: ", unless: "0"}
    o: {to: 876$h, prefix: "loan status: ", unless: "0"}
    "0": {to: 876$j, prefix: "withdrawn: ", unless: "0"}
    "2": {to: 876$j, prefix: "lost: ", unless: "0"}
    n: {to: 876$j, prefix: "due: "}
    f: 876$p
    "6": 876$t
    h: {to: 876$x, prefix: "collection: "}
    j: {to: 876$x, prefix: "inventory number: "}
    m: {to: 876$x, prefix: "last borrowed: "}
    r: {to: 876$x, prefix: "item type: "}
    "7": {to: 876$x, prefix: "URI: "}
    z: 876$x
    u: 876$z
    l: 876$3
    v: {to: 876$3, part: true}

  holdings-from-852: {p: 876$p, t: 876$t}

  # The words that introduce each kind of statement in a UNIMARC 852.
  holdings-statements: {"866": "Holdings: ", "867": "Supplements: ", "868": "Indexes: "}

  holdings-fields:
    location: "852"
    # Copies that agree in these subfields of the location share a holdings record.
    place: abc
    call_number: khijlm
    statement: 866$a
    statement_indicators: "#0"
    barcode: 876$p
    item_number: 876$a
    form: 842$a
    # Subfields that cannot repeat.
    single: [852$a, 852$h, 852$j, 852$l, 852$n, 852$p, 852$q, 852$t, 852$2, 852$3, 866$a, 867$a, 868$a, 876$a, 876$t, 876$3]

  # Positions are those of the converted bibliographic record. # is a blank.
  holdings-record:
    number: "001"
    link: "004"
    fixed: "008"
    is_serial: {at: LDR/07, is: si}
    is_multipart: [{at: LDR/07, is: c}, {at: LDR/19, is: a}]
    deleted: {at: LDR/05, is: d}
    # What fills the blanks below. {copies} is the number of copies, in three digits.
    entered: 008/00-05
    changed: 005/02-07
    status: {no: n, yes: d}  # deleted?
    level: {no: "1", yes: "3"}  # has a statement?
    items: {no: n, yes: i}  # has an 876?
    composite: {no: "0", yes: "1"}  # more than one copy?
    # Acquisition, retention, lending and reproduction are coded as unknown.
    single:
      leader: "00000{status}x##a2200000{level}{items}#4500"
      fixed: "{entered}2u####0###4{copies}uuund{composite}{changed}"
    multipart:
      leader: "00000{status}v##a2200000{level}{items}#4500"
      fixed: "{entered}0u####0###0{copies}uuund{composite}{changed}"
    serial:
      leader: "00000{status}y##a2200000{level}{items}#4500"
      fixed: "{entered}0u####0###0{copies}uuund{composite}{changed}"

  # The form of what is held is the first of: the form of item; the first medium, except in kits and mixed materials;
  # what the type of record implies.
  holdings-form-evidence:
    coded: "007"
    type: LDR/06
    form: 008/23
    other_form: 008/29
    other_form_types: efgkor
    medium: 337$b
    mixed_types: op
    carrier: 338$b

  # How a 007 starts. The record's own 007 or carrier is used if it starts so, or else the first of these.
  holdings-007-by-form: {a: h, b: [he, hf], c: hg, d: tb, f: [f, tc], o: cr, q: c, s: c}
  holdings-007-by-medium: {c: c, h: h, s: s, v: v, g: [g, m]}
  holdings-007-by-type:
    {a: ta, t: tu, c: q, d: q, e: [a, d, r], f: [a, d], g: [zu, v, m, g], i: s, j: s, k: k, m: c, o: o, p: zm, r: zu}
  holdings-007-lengths: {a: 8, c: 6, d: 6, f: 10, g: 9, h: 13, k: 6, m: 8, o: 2, q: 2, r: 11, s: 14, t: 2, v: 9, z: 2}

  # 842, by the first two letters of the 007, or else its first. Regular print has none.
  holdings-form-words:
    {a: map, c: computer file, d: globe, f: braille, g: projected graphic, gs: slide, h: microform, ha: aperture card,
     hb: microfilm, hc: microfilm, hd: microfilm, hh: microfilm, hj: microfilm, he: microfiche, hf: microfiche,
     hg: microopaque, k: graphic, m: motion picture, o: kit, q: notated music, r: remote-sensing image,
     s: sound recording, sd: sound disc, ss: sound cassette, tb: large print, tc: braille, v: videorecording,
     vd: videodisc, vf: videocassette, zm: multiple physical forms}
  # A form of item that says more than a 007 with no carrier does.
  holdings-form-words-by-form: {a: microfilm}
  # For a 007 that names nothing, by the type of record.
  holdings-form-words-by-type: {g: projected medium, r: three-dimensional object, t: manuscript}

  holdings-folding:
    # The item field that copies become. Its table is read backwards.
    copies_to: "995"
    copies: ["876", "877", "878"]
    # The subfields that tie a statement or a copy to one of several locations.
    link: "8"
    part: "3"
    # Statements join the location as these notes, before its own rule converts it.
    public_note: 852$z
    private_note: 852$x
    # Converted by the same rules as a bibliographic record's fields, as are local fields.
    by_rules: ["506", "540", "541", "561", "562", "563", "583", "842", "856"]
    # Said by the folding itself.
    implied: "004"
    deleted: {at: LDR/05, is: d}
    # Any other field is copied here. This code stops it from ever being restored as a bibliographic field.
    carrier: {tag: "886", source_code: marc21-holdings}

  holdings-dropped:
    "001": &own-record It belongs to the holdings record, which no longer exists on its own.
    "003": *own-record
    "005": *own-record
    "007": The copies are regular print, or their form is given in a note.
    "008": UNIMARC bibliographic records have no codes for acquisition, retention and lending policy.
