# Subject headings other than names (names.yaml), and class numbers.
shared:
  - &heading-end {end: ".", end_unless: "?!)-"}
  # The letters of the geographical and chronological subdivisions swap.
  - &subject-to-marc21 {a: a, j: v, x: x, y: z, z: y, "3": "0", "2": {to: "2", table: vocabularies-to-marc21, else: "2"}}
  - &subject-to-unimarc {a: a, v: j, x: x, z: y, y: z, "0": "3", "2": {to: "2", table: vocabularies-to-unimarc, else: "2"}}
  - &vocabulary {from: $2, table: vocabulary-indicators, else: "7", absent: "4"}
  - &to-marc21 {<<: *heading-end, when: {has: a}, ind2: *vocabulary, last: "2359", subfields: *subject-to-marc21}
  - &to-unimarc
    when: {has: a}
    trim: true
    first: "0"
    last: "259"
    add: {"2": {from: ind2, table: indicator-vocabularies}}
    subfields: *subject-to-unimarc
  - &level {from: ind1, map: {"012": same}}
  - &qualifier {to: a, join: previous, wrap: "()", before: {cdg: " :"}}
  - &scheme-to-marc21 {to: "2", table: schemes-to-marc21, else: "2"}
  - &scheme-to-unimarc {to: "2", table: schemes-to-unimarc, else: {to: "2", split: {/: v}}}

rules:
  - id: topic
    to_marc21: {<<: *to-marc21, from: "606", to: "650", ind1: *level}
    to_unimarc:
      - {<<: *to-unimarc, from: "650", to: "606", ind1: *level,
         subfields: {<<: *subject-to-unimarc, b: {to: a, join: same, before: "."}, cdg: *qualifier}}
      - {<<: *to-unimarc, from: ["647", "648"], to: "606", subfields: {<<: *subject-to-unimarc, cdg: *qualifier}}
      - {<<: *to-unimarc, from: "654", to: "606", ind1: *level, add: {}, subfields: {<<: *subject-to-unimarc, a: {to: a, again: x}, b: x}}
    examples:
      - {unimarc: "606 ## $aHarbors$xHistory$yWales$z19th century$jMaps$2lc", marc21: "650 #0 $aHarbors$xHistory$zWales$y19th century$vMaps."}
      - {unimarc: "606 ## $30417$aPorts$2rameau", marc21: "650 #7 $aPorts.$2ram$00417"}
      - {unimarc: "606 1# $aSeasickness$2mesh", marc21: "650 12 $aSeasickness."}
      - {unimarc: "606 ## $aHarbours", marc21: "650 #4 $aHarbours."}
      - {unimarc: "606 ## $aHarbours$2ourlist", marc21: "650 #7 $aHarbours.$2ourlist"}
      - {marc21: "647 #7 $aGreat Storm$d(1703)$2fast", unimarc: "606 ## $aGreat Storm (1703)$2fast", only: to_unimarc}

  - id: place-as-subject
    to_marc21: {<<: *to-marc21, from: "607", to: "651"}
    to_unimarc: {<<: *to-unimarc, from: "651", to: "607", subfields: {<<: *subject-to-unimarc, g: *qualifier}}
    examples:
      - {unimarc: "607 ## $aHull (England)$xHistory$2lc", marc21: "651 #0 $aHull (England)$xHistory."}

  - id: genre
    to_marc21: {<<: *to-marc21, from: "608", to: "655", subfields: {<<: *subject-to-marc21, "5": "5"}}
    to_unimarc:
      - {<<: *to-unimarc, from: "655", to: "608", subfields: {<<: *subject-to-unimarc, b: x, "5": "5"}}
      - {<<: *to-unimarc, from: "380", to: "608", each: a, add: {}}
    examples:
      - {unimarc: "608 ## $aNautical charts$2lcgft", marc21: "655 #7 $aNautical charts.$2lcgft"}

  - id: title-as-subject
    to_marc21:
      <<: *to-marc21
      from: "605"
      to: "630"
      ind1: nonfiling
      subfields:
        {<<: *subject-to-marc21, h: {to: n, before: "."}, i: {to: p, before: {h: ",", else: "."}}, k: {to: f, before: "."},
         l: {to: k, before: "."}, m: {to: l, before: "."}, n: {to: g, wrap: "()"}, q: {to: s, before: "."},
         r: {to: m, before: ","}, s: {to: n, before: ","}, u: {to: r, before: ","}, w: {to: o, before: " ;"}}
    to_unimarc:
      <<: *to-unimarc
      from: "630"
      to: "605"
      nonfiling: ind1
      subfields: {<<: *subject-to-unimarc, n: h, pt: i, f: k, k: l, l: m, dg: {to: n, unwrap: "()"}, s: q, m: r, r: u, o: w}
    examples:
      - {unimarc: "605 ## $aBible$iJonah$xCriticism$2lc", marc21: "630 00 $aBible.$pJonah$xCriticism."}

  - id: free-terms
    to_marc21: {from: "610", to: "653", ind1: *level, subfields: {axy: a}}
    to_unimarc:
      - {from: "653", to: "610", ind1: {from: ind1, map: {"012": same}, else: "0"}, trim: true, subfields: {a: a}}
      - {from: "688", to: "610", ind1: "0", trim: true, subfields: {a: a}}
    examples:
      - {unimarc: "610 0# $aquays$adocks", marc21: "653 0# $aquays$adocks"}

  - id: subject-category
    to_marc21:
      - {<<: *to-marc21, from: "615", to: "650", subfields: {<<: *subject-to-marc21, jyz: ~},
         also: {to: "072", ind2: "7", when: {has: n}, subfields: {n: a, m: x, "2": "2"}}}
      - {from: "615", when: {has: n}, to: "072", ind2: "7", subfields: {n: a, m: x, "2": "2"}}
    to_unimarc:
      {from: "072", to: "615", subfields: {a: n, x: m, "2": "2"}, cases: [{when: {ind2: "0", lacks: "2"}, add: {"2": agricola}}]}
    examples:
      - {unimarc: "615 ## $nTRA006000$2bisacsh", marc21: "072 #7 $aTRA006000$2bisacsh"}
      - {unimarc: "615 ## $aTransport$2ourlist", marc21: "650 #7 $aTransport.$2ourlist", only: to_marc21}

  - id: place-hierarchy
    to_marc21:
      from: ["617", "620", "621"]
      to: "752"
      end: "."
      last: "239"
      subfields: {abcd2: same, o: a, k: f, m: g, n: h, "3": "0"}
      cases:
        - {when: {tag: "617"}, to: "662"}
        # A performance or a recording is an event, which MARC 21 gives as a note.
        - {when: {tag: "620", ind1: "12345"}, to: "518", end: "", subfields: {abcdekmno: {to: p, join: same, before: ","}, fi: d, gh: o}}
    to_unimarc:
      - from: ["662", "752"]
        to: "620"
        trim: true
        subfields: {abcd2: same, f: k, g: m, h: n, "0": "3"}
        cases: [{when: {tag: "662"}, to: "617"}]
      - {from: "751", to: "620", trim: true, subfields: {a: d, "2": "2", "0": {to: "3", again: {keep: UNIMARC takes one authority number here.}}}}
    examples:
      - {unimarc: "617 ## $aWales$dCardiff", marc21: "662 ## $aWales$dCardiff."}
      - {unimarc: "620 ## $aEngland$dLeeds", marc21: "752 ## $aEngland$dLeeds."}
      - {unimarc: "620 41 $dLeeds$eTown Hall$f19900301", marc21: "518 ## $pLeeds, Town Hall$d19900301", only: to_marc21}

  - id: occupation-and-function
    to_marc21:
      - {<<: *to-marc21, from: "631", to: "656", ind2: "7", subfields: {<<: *subject-to-marc21, b: k, "2": "2", "8": "3"}}
      - {<<: *to-marc21, from: "632", to: "657", ind2: "7", subfields: {<<: *subject-to-marc21, "2": "2", "8": "3"}}
    to_unimarc:
      - {<<: *to-unimarc, from: "656", to: "631", subfields: {<<: *subject-to-unimarc, k: b, "3": "8"}}
      - {<<: *to-unimarc, from: "657", to: "632", subfields: {<<: *subject-to-unimarc, "3": "8"}}
    examples:
      - {unimarc: "631 ## $aPilots$2local", marc21: "656 #7 $aPilots.$2local"}
      - {unimarc: "632 ## $aDredging$2local", marc21: "657 #7 $aDredging.$2local"}

  - id: system-details
    to_marc21: {from: "626", to: "753", subfields: {abc: same}}
    to_unimarc: {from: "753", to: "626", subfields: {abc: same}}
    examples:
      - {unimarc: "626 ## $aIBM PC$cDOS", marc21: "753 ## $aIBM PC$cDOS"}

  - id: geographic-area
    to_marc21: {from: "660", to: "043", subfields: {a: {to: a, clean: area-code}}}
    to_unimarc: {from: "043", to: "660", each: a, subfields: {a: {to: a, clean: area-code}}}
    examples:
      - {unimarc: "660 ## $ae-uk---", marc21: "043 ## $ae-uk---"}
      - {unimarc: ["660 ## $ae-be", "660 ## $ae-fr---"], marc21: "043 ## $ae-be---$ae-fr---", only: to_marc21}
      - {marc21: "043 ## $ae-be---$ae-fr---", unimarc: ["660 ## $ae-be---", "660 ## $ae-fr---"], only: to_unimarc}

  - id: udc
    to_marc21: {from: "675", when: {has: a}, to: "080", each: a, subfields: {a: a, v: "2", z: {to: "2", join: tight, prefix: /}, "3": "0"}}
    to_unimarc: {from: "080", to: "675", subfields: {a: a, x: {to: a, join: tight}, "2": {to: v, split: {/: z}}, "0": "3"}}
    examples:
      - {unimarc: "675 ## $a627.2$v4$zrus", marc21: "080 ## $a627.2$24/rus"}

  - id: dewey
    to_marc21:
      from: "676"
      when: {has: a}
      to: "082"
      ind1: "0"
      ind2: "4"
      last: vz39
      subfields: {a: a, v: "2", "3": "0"}
      cases: [{when: {has: v}, subfields: {z: {to: "2", join: tight, prefix: /}}}]
    to_unimarc:
      from: ["082", "083"]
      when: {has: a}
      to: "676"
      each: a
      subfields: {a: a, "2": {to: v, split: {/: z}}, "0": "3"}
      cases: [{when: {ind1: "1"}, keep: UNIMARC cannot code that the number comes from the abridged edition.}]
    examples:
      - {unimarc: "676 ## $a627.2$v22$zfre", marc21: "082 04 $a627.2$222/fre"}

  - id: lc-class
    to_marc21: {from: "680", when: {has: a}, to: "050", ind2: "4", subfields: {ab: same, "3": "0"}}
    to_unimarc:
      from: "050"
      when: {has: a}
      to: "680"
      subfields: {ab: same, "0": "3"}
      cases: [{when: {repeats: a}, each: a, subfields: {a: a, b: {keep: It belongs to only one of the class numbers.}}}]
    examples:
      - {unimarc: "680 ## $aTC205$b.Q3 1990", marc21: "050 #4 $aTC205$b.Q3 1990"}

  - id: other-class
    to_marc21:
      from: "686"
      when: {has: a}
      to: "084"
      last: 2v39
      subfields: {ab: same, c: {to: a, join: same}, "2": *scheme-to-marc21, "3": "0"}
      cases:
        - {when: {$2: usnlm}, to: "060", ind2: "4", subfields: &scheme-in-tag {"2": {implied: The tag says it.}}}
        - {when: {$2: usunal}, to: "070", subfields: *scheme-in-tag}
        - {when: {has: "2"}, subfields: {v: {to: "2", join: tight, prefix: /}}}
    to_unimarc:
      from: ["055", "060", "070", "084"]
      when: {has: a}
      to: "686"
      subfields: {ab: same, "2": *scheme-to-unimarc, "0": "3"}
      cases:
        - {when: {tag: "060", lacks: "2"}, add: {"2": usnlm}}
        - {when: {tag: "070", lacks: "2"}, add: {"2": usunal}}
        - {when: {tag: "055", ind2: "012345", lacks: "2"}, add: {"2": lcc}}
    examples:
      - {unimarc: "686 ## $a76B15$2msc", marc21: "084 ## $a76B15$2msc"}
      - {unimarc: "686 ## $a39.41$2rubbk$v5", marc21: "084 ## $a39.41$2rubbk/5"}
      - {unimarc: "686 ## $aWD 630$2usnlm", marc21: "060 #4 $aWD 630"}

  - id: subjects-without-counterpart
    to_marc21: {from: "670", keep: MARC 21 has no field for PRECIS strings.}
    to_unimarc:
      - {from: ["051", "061", "071"], keep: "It describes a national library's own copy, for which UNIMARC has no field."}
      - {from: ["052", "085"], keep: UNIMARC has no field for this kind of class number.}
      - {from: ["658", "754"], keep: UNIMARC has no field for this kind of term.}
    examples:
      - {marc21: "052 ## $a5750", unimarc: "886 2# $2marc21$a052$b##$a5750"}

tables:
  # A UNIMARC $2 that MARC 21 states in the second indicator. Any other gives 7, and none gives 4.
  vocabulary-indicators: {lc: "0", lcsh: "0", lcch: "1", mesh: "2", nal: "3", cae: "5", caf: "6", rvm: "6", laval: "6"}
  # An empty value writes no $2, since the indicator says it. A code with no row is the same in both formats.
  vocabularies-to-marc21:
    {lc: "", lcsh: "", lcch: "", mesh: "", nal: "", cae: "", caf: "", rvm: "", laval: "", rameau: ram, nsogi: nsbncf, ast: fast,
     bic: bicssc, basic: bisacsh}
  indicator-vocabularies: {"0": lc, "1": lcch, "2": mesh, "3": nal, "5": cae, "6": caf}
  vocabularies-to-unimarc: {ram: rameau, lcsh: lc, lcshac: lcch, cash: cae, rvm: caf, nsbncf: nsogi, bicssc: bic}
  schemes-to-marc21: {sab: kssb}
  schemes-to-unimarc: {kssb: sab}
