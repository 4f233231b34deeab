# How a record's format and kind are told, and what reading and writing must know about each format.
# Leader/09, leader/20-23 and the XML namespace are no evidence: systems write one format's values into the other.

marc21:
  # A record with one format's title field, and not the other's, needs no more evidence.
  title: "245"
  # Otherwise each tag that is present adds its weight, and the heavier format wins.
  tags:
    3: ["245"]
    2: ["040", "240", "246", "260", "264", "650", "651", "655", "880"]
    1: ["041", "042", "043", "044", "050", "082", "084", "150", "151", "222", "250", "338", "340", "362", "490", "504",
        "533", "538", "670", "773", "776", "780", "785", "842", "843", "853", "863", "866"]
  # Both formats use these tags, so the shape of the field counts: a pattern for its start, with $ as the delimiter.
  shapes:
    - {tag: "008", weight: 2, pattern: '\d{6}.{24}'}
    - {tag: "100", weight: 2, pattern: '[013].(\$6[^$]*)?\$a\D'}
  # By leader/06. Any other letter is bibliographic.
  kinds: {u: holdings, v: holdings, x: holdings, y: holdings, z: authority, q: other, w: other}
  # Coded data, where a stand-in such as # means a blank. A hyphen does too, except at the positions given.
  coded:
    "006": {hyphen: [{at: 1-3, types: gkor, type_at: field}]}
    "007": {hyphen: [{at: 3-22}]}
    "008": {hyphen: [{at: 18-20, types: gkor, type_at: leader}], dates: [7-10, 11-14]}
  # A field over 9,999 bytes is written to ISO 2709 as several, unless it cannot repeat.
  never_split: ["010", "018", "036", "038", "040", "042", "044", "045", "066", "100", "110", "111", "130", "240", "243",
                "245", "254", "256", "263", "306", "357", "507", "514", "841", "842", "844", "882"]
  # The opening subfields that each part of a split field needs.
  repeated_when_split: {"880": "6", "886": "2ab"}

unimarc:
  title: "200"
  tags:
    3: ["200"]
    2: ["101", "102", "105", "106", "215", "606", "607", "801"]
    1: ["011", "115", "116", "117", "120", "121", "125", "126", "135", "152", "205", "207", "214", "225", "326", "327",
        "461", "463", "601", "675", "676", "701", "702", "712"]
  shapes:
    - {tag: "100", weight: 3, pattern: '..\$a[\d #^|-]{8}'}
    - {tag: "182", weight: 1, pattern: '..(\$6[^$]*)?\$[ac].(\$|\Z)'}
  kinds: {x: authority, y: authority, z: authority, w: other}
  # UNIMARC holdings records use bibliographic letters in the label. They have these fields, and no title.
  not_bibliographic: ["170", "171", "172", "252", "256"]
  coded:
    "100": {subfields: a}
    "105": {subfields: a}
    "106": {subfields: a}
    "110": {subfields: a}
    "115": {subfields: ab, hyphen: [{at: 1-3}]}
    "116": {subfields: a}
    "117": {subfields: a}
    "120": {subfields: a}
    "121": {subfields: ab}
    "125": {subfields: ab}
    "126": {subfields: ab}
    "130": {subfields: a, hyphen: [{at: 4-6}]}
    "135": {subfields: a, hyphen: [{at: 5-7}]}
    "140": {subfields: a}
    "141": {subfields: a}
    "181": {subfields: ab}
    "182": {subfields: a}
  # In these fields $1 holds a tag and its indicators.
  embedding: ["410-488", "576-577", "604"]
  never_split: ["100", "101", "102", "105", "106", "110", "200", "207", "208", "211", "322", "324", "700", "710", "720"]
  repeated_when_split: {"886": "2ab"}
