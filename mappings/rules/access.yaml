# Where the item is: in which library, or at which address. Copies and holdings records are in holdings.yaml.
rules:
  - id: holding-institution
    to_marc21: &holding-institution {from: "850", to: "850", subfields: {a: a}}
    to_unimarc: *holding-institution
    examples:
      - {unimarc: "850 ## $aXX-Ex$aXX-Tn", marc21: "850 ## $aXX-Ex$aXX-Tn"}

  - id: location
    to_marc21:
      from: "852"
      to: "852"
      ind1: {from: ind1, map: {"0": "8", "12": "4", "3": "5", "4": "6", "5": "8"}}
      ind2: &shelving-order {from: ind2, map: {"012": same}}
      subfields: {abtx2: same, c: e, d: f, e: g, g: k, j: h, k: l, l: m, m: p, y: z}
      cases:
        - {when: {has: "2"}, ind1: "7"}
        - {when: {ind1: "12"}, subfields: {j: j}}
    to_unimarc:
      from: "852"
      to: "852"
      ind1: {from: ind1, map: {"01237": "0", "4": "2", "5": "3", "6": "4", "8": "5"}}
      ind2: *shelving-order
      subfields: {abtx2: same, c: b, e: c, f: d, g: e, k: g, hij: {to: j, join: same}, l: k, m: l, p: m, z: y}
      cases:
        - {when: {ind1: "0", lacks: "2"}, add: {"2": lcc}}
        - {when: {ind1: "1", lacks: "2"}, add: {"2": ddc}}
        - {when: {ind1: "2", lacks: "2"}, add: {"2": usnlm}}
        - {when: {ind1: "3", lacks: "2"}, add: {"2": sudocs}}
    examples:
      - {unimarc: "852 5# $aXX-Ex$bStore$j627 QUA$m0017", marc21: "852 8# $aXX-Ex$bStore$h627 QUA$p0017"}
      - {marc21: "852 0# $bMain$hTC205$i.Q3", unimarc: "852 0# $bMain$jTC205 .Q3$2lcc", only: to_unimarc}

  - id: electronic-location
    about: $2 and $y swap meanings.
    to_marc21:
      from: "856"
      to: "856"
      ind1: &access-method {from: ind1, map: {"012347": same}}
      subfields: {acdfmopqsuvwxz: same, "2": y, y: "2"}
    to_unimarc:
      - from: "856"
        to: "856"
        ind1: *access-method
        each: u
        subfields: {abcdfijkmopqsuvwxz: same, y: "2", "2": y, "3": z}
        cases:
          - {when: {ind2: "1234"}, keep: "UNIMARC cannot code that the link leads to a version, a part or a related resource."}
      - {from: "857", keep: UNIMARC has no field for a web archive.}
    examples:
      - {unimarc: "856 4# $uhttps://example.org/a/$2Contents$zFree", marc21: "856 4# $uhttps://example.org/a/$yContents$zFree"}
      - marc21: "856 40 $uhttps://example.org/a$uhttps://example.net/a"
        unimarc: ["856 4# $uhttps://example.org/a", "856 4# $uhttps://example.net/a"]
        only: to_unimarc

  - id: embedded-holdings
    to_unimarc:
      from: ["841", "843", "844", "845", "853", "854", "855", "863", "864", "865", "866", "867", "868", "876", "877", "878"]
      keep: UNIMARC bibliographic records have no field for holdings statements or copies.
    examples:
      - {marc21: "866 #0 $av.1-9", unimarc: "886 2# $2marc21$a866$b#0$av.1-9"}
