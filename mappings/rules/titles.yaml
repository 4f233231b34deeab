shared:
  - &part-number {to: n, before: "."}
  - &part-name {to: p, before: {h: ",", else: "."}}
  - &variant-to-marc21
    a: a
    e: {to: b, before: " :"}
    h: *part-number
    i: *part-name
    j: f
    n: {to: g, wrap: "()"}
  - &variant-to-unimarc {a: a, b: {to: e, split: {" : ": e}}, n: h, p: i, f: j, g: {to: n, unwrap: "()"}}
  - &significant {from: ind1, map: {"01": same}, else: "1"}
  - &note-and-entry {from: ind1, map: {"02": "0", "13": "1"}, else: "1"}
  - &uniform-to-marc21
    a: a
    b: {to: h, wrap: "[]"}
    h: *part-number
    i: *part-name
    k: {to: f, before: "."}
    l: {to: k, before: "."}
    m: {to: l, before: "."}
    n: {to: g, wrap: "()"}
    q: {to: s, before: "."}
    r: {to: m, before: ","}
    s: {to: n, before: ","}
    u: {to: r, before: ","}
    w: {to: o, before: " ;"}
    "2": "2"
    "3": "0"
  - &uniform-to-unimarc
    {a: a, h: {to: b, unwrap: "[]"}, n: h, p: i, f: k, k: l, l: m, dg: {to: n, unwrap: "()"}, s: q, m: r, r: u, o: w,
     t: i, "0": {to: "3", again: {keep: UNIMARC takes one authority number here.}}, "2": "2"}

rules:
  - id: title
    to_marc21:
      from: "200"
      to: "245"
      ind1: "0"  # the main-entry rule makes it 1
      ind2: nonfiling
      end: "."
      last: fgv9
      medium: hanp
      subfields:
        a: {to: a, again: {to: b, before: " ;"}}
        b: {to: h, wrap: "[]", before: {b: " ;"}}
        c: {to: b, before: {fg: ".", else: " ;"}}
        d: {to: b, before: " ="}
        e: {to: b, before: " :"}
        f: {to: c, before: {fg: " ;", else: " /"}}
        g: {to: c, before: {fg: " ;", else: " /"}}
        h: *part-number
        i: *part-name
      cases:
        # Titles and their authors alternate, and MARC 21 codes nothing after the first $c.
        - {when: {has: a, repeats: f}, last: "9", absorbs: c}
        - {when: {has: c}, last: "9", absorbs: c}
        - {when: {lacks: a, has: dehi}, subfields: {dehi: {to: a, before: "."}}, first: dehi}
        - {when: {lacks: a}, to: ~, keep: The field holds no title.}
    to_unimarc:
      from: "245"
      to: "200"
      ind1: "1"
      nonfiling: ind2
      trim: true
      subfields:
        a: a
        b: {to: e, after: {"=": d, ";": a}, split: {" = ": d, " : ": e}}
        c: {to: f, split: {" ; ": g}}
        h: {to: b, unwrap: "[]"}
        nd: h
        pe: i
        fgs: e
        k: e
      cases:
        - {when: {lacks: a, has: bknp}, first: bknp, subfields: {bknp: a}}
        - {when: {lacks: a}, to: ~, keep: The field holds no title.}
    examples:
      - unimarc: "200 1# $aHarbours$bsound recording$ea survey$ewith maps$fAda Quay$gread by Jo Pier"
        marc21: "245 00 $aHarbours$h[sound recording] :$ba survey : with maps /$cAda Quay ; read by Jo Pier."
      - {unimarc: "200 1# $aHarbours$dPorts$eun guide", marc21: "245 00 $aHarbours =$bPorts : un guide."}
      - {unimarc: "200 1# $aEbb$aFlow$fA. Quay", marc21: "245 00 $aEbb ;$bFlow /$cA. Quay."}
      - {unimarc: "200 1# $aHarbours$hPart 2$iLocks", marc21: "245 00 $aHarbours.$nPart 2,$pLocks."}
      - {unimarc: "200 1# $aWhy dredge?", marc21: "245 00 $aWhy dredge?"}
      - {unimarc: "200 1# $aPorts of the U.S.", marc21: "245 00 $aPorts of the U.S."}
      - {unimarc: "200 1# $aHarbours$fA. Quay [et al.]", marc21: "245 00 $aHarbours /$cA. Quay [et al.]."}
      - unimarc: "200 1# $aEbb$fA. Quay$cFlow$fJ. Pier"
        marc21: "245 00 $aEbb /$cA. Quay. Flow / J. Pier."
        only: to_marc21
      - {unimarc: "200 1# $aEbb$cFlow", marc21: "245 00 $aEbb ;$bFlow.", only: to_marc21}
      - unimarc: "200 1# $aHarbours$b[Text]$fA. Quay$h2$iLocks"
        marc21: "245 00 $aHarbours.$n2,$pLocks$h[Text] /$cA. Quay."
        only: to_marc21
      - {unimarc: "200 1# $aHarbours$d= Ports$f$f/ A. Quay", marc21: "245 00 $aHarbours =$bPorts /$cA. Quay.", only: to_marc21}

  - id: parallel-title
    to_marc21:
      {from: "510", when: {has: a}, to: "246", ind1: &entry-only {from: ind1, map: {"0": "2", "1": "3"}, else: "3"}, ind2: "1",
       subfields: *variant-to-marc21}
    to_unimarc:
      from: "246"
      when: {ind2: "1", has: a}
      to: "510"
      ind1: *note-and-entry
      trim: true
      subfields: *variant-to-unimarc
      also: &title-note
        - {to: "312", when: {has: i}, trim: true, first: i, subfields: {i: a, a: {to: a, before: ":"}, b: {to: a, before: " :"}}}
    examples:
      - {unimarc: "510 1# $aPorts$eun guide", marc21: "246 31 $aPorts :$bun guide"}

  - id: variant-titles
    to_marc21:
      from: ["511", "512", "513", "514", "515", "516", "517", "518", "532", "545", "560"]
      when: {has: a}
      to: "246"
      ind1: *entry-only
      subfields: {<<: *variant-to-marc21, "5": "5"}
      cases:
        - {when: {tag: "511"}, ind1: *significant, add: {i: "Half title:"}}
        - {when: {tag: "512"}, ind1: *significant, ind2: "4"}
        - {when: {tag: "513"}, ind1: *significant, ind2: "5"}
        - {when: {tag: "514"}, ind1: *significant, ind2: "6"}
        - {when: {tag: "515"}, ind1: *significant, ind2: "7"}
        - {when: {tag: "516"}, ind1: *significant, ind2: "8"}
        - {when: {tag: "545"}, ind1: *significant, add: {i: "Section title:"}}
    to_unimarc:
      from: "246"
      when: {has: a}
      to: "517"
      ind1: *note-and-entry
      trim: true
      subfields: *variant-to-unimarc
      also: *title-note
      cases:
        - {when: {ind2: "4"}, to: "512", subfields: &title-and-subtitle {np: {to: a, before: "."}, fg: ~}}
        - {when: {ind2: "5"}, to: "513"}
        - {when: {ind2: "6"}, to: "514", subfields: *title-and-subtitle}
        - {when: {ind2: "7"}, to: "515", subfields: {np: {to: a, before: "."}, b: {to: a, before: " :"}, fg: ~}}
        - {when: {ind2: "8"}, to: "516", subfields: *title-and-subtitle}
    examples:
      - {unimarc: "512 1# $aSafe havens", marc21: "246 14 $aSafe havens"}
      - {unimarc: "513 1# $aHavens", marc21: "246 15 $aHavens"}
      - {unimarc: "514 0# $aHavens", marc21: "246 06 $aHavens"}
      - {unimarc: "515 1# $aHavens", marc21: "246 17 $aHavens"}
      - {unimarc: "516 1# $aHavens", marc21: "246 18 $aHavens"}
      - {unimarc: "517 1# $aHavens$ea guide$j1990-1995", marc21: "246 3# $aHavens :$ba guide$f1990-1995"}
      - {unimarc: "511 1# $aHavens", marc21: "246 1# $iHalf title:$aHavens", only: to_marc21}
      - {marc21: "246 1# $iTitle on box:$aHavens", unimarc: ["312 ## $aTitle on box: Havens", "517 1# $aHavens"], only: to_unimarc}

  - id: added-title
    to_marc21:
      {from: "540", when: {has: a}, to: "740", ind1: nonfiling, end: ".",
       subfields: {a: a, e: {to: a, before: " :"}, h: *part-number, i: *part-name}}
    to_unimarc:
      from: "740"
      when: {has: a}
      to: "540"
      ind1: "1"
      nonfiling: ind1
      trim: true
      subfields: {a: a, n: h, p: i}
      cases:
        - {when: {ind2: "2"}, to: "464", ind1: "#", ind2: "0", subfields: {a: t, h: {to: b, unwrap: "[]"}, "5": "5"}}
    examples:
      - {unimarc: "540 1# $a{NSB}The {NSE}harbour book", marc21: "740 4# $aThe harbour book."}
      - {marc21: "740 02 $aEbb.", unimarc: "464 #0 $tEbb", only: to_unimarc}

  - id: former-title
    to_marc21: {from: "520", to: "247", ind1: *significant, ind2: "0", subfields: {<<: *variant-to-marc21, x: x}}
    to_unimarc: {from: "247", to: "520", ind1: *significant, trim: true, subfields: {<<: *variant-to-unimarc, x: x}}
    examples:
      - {unimarc: "520 1# $aDock news$j1990-1995", marc21: "247 10 $aDock news$f1990-1995"}

  - id: key-title
    to_marc21: {from: "530", when: {has: a}, to: "222", ind2: nonfiling, subfields: {a: a, b: &qualifier {to: b, wrap: "()"}}}
    to_unimarc:
      from: "222"
      to: "530"
      ind1: "0"
      nonfiling: ind2
      subfields: {ab: same}
      cases: [{when: {has: b}, ind1: "1"}]
    examples:
      - {unimarc: "530 1# $a{NSB}The {NSE}pilot$b(Leeds)", marc21: "222 #4 $aThe pilot$b(Leeds)"}
      - {unimarc: "530 1# $aPilot$bLeeds", marc21: "222 #0 $aPilot$b(Leeds)", only: to_marc21}

  - id: abbreviated-title
    to_marc21: {from: "531", when: {has: a}, to: "210", ind1: "0", subfields: {a: a, b: *qualifier}}
    to_unimarc: {from: "210", to: "531", subfields: {ab: same}}
    examples:
      - {unimarc: "531 ## $aHarb. rev.$b(Leeds)", marc21: "210 0# $aHarb. rev.$b(Leeds)"}

  - id: translated-title
    to_marc21:
      {from: "541", when: {has: a}, to: "242", ind1: *significant, ind2: nonfiling, end: ".", last: z,
       subfields: {a: a, e: {to: b, before: " :"}, h: *part-number, i: *part-name, z: {to: y, trim: false}}}
    to_unimarc: {from: "242", to: "541", ind1: *significant, nonfiling: ind2, trim: true, subfields: {a: a, b: e, n: h, p: i, y: z}}
    examples:
      - {unimarc: "541 1# $aPorts$zfre", marc21: "242 10 $aPorts.$yfre"}

  - id: uniform-title
    about: With no name as main entry a 240 becomes 130, and several become 730s (rules main-entry and repeated-fields).
    to_marc21:
      - {from: "500", when: {has: a}, to: "240", ind1: "1", ind2: nonfiling, last: "329", subfields: *uniform-to-marc21}
      - from: "501"
        when: {has: a}
        to: "243"
        ind1: "1"
        ind2: nonfiling
        subfields: {<<: *uniform-to-marc21, e: {to: k, before: "."}, "2": ~, "3": ~}
        cases:
          - {when: {record_has: ["700", "710", "720"]}}
          - {to: "730", ind1: nonfiling, ind2: "#"}
    to_unimarc:
      - from: ["130", "240", "730"]
        when: {has: a}
        to: "500"
        ind1: "1"
        ind2: "0"
        nonfiling: ind1
        trim: true
        subfields: *uniform-to-unimarc
        cases:
          - {when: {tag: "130"}, ind2: "1"}
          - {when: {tag: "240"}, nonfiling: ind2}
          # An analytical entry names a work, or one of its expressions, that the item contains.
          - {when: {ind2: "2", has: lso}, to: "507", ind1: "0", ind2: "#", subfields: {f: o, kdg: k, so: w, h2: ~}}
          - {when: {ind2: "2"}, to: "506", ind1: "0", ind2: "#", subfields: {f: d, kdg: k, hlso2: ~}}
      - {from: "243", to: "501", ind1: "|", nonfiling: ind2, trim: true,
         subfields: {a: a, k: e, f: k, l: m, m: r, n: s, r: u, o: w, h: {to: b, unwrap: "[]"}}}
    examples:
      - unimarc: ["500 10 $aSonatas$rpiano$hno. 2$uD major", "700 #1 $aQuay$bAda"]
        marc21: ["100 1# $aQuay, Ada.", "240 10 $aSonatas,$mpiano.$nno. 2,$rD major"]
      - {unimarc: "500 11 $aSea laws$mFrench$k1990", marc21: ["130 0# $aSea laws.$lFrench.$f1990", "245 10 $aHarbours."]}
      - {unimarc: ["500 10 $aEbb", "500 10 $aFlow"], marc21: ["730 0# $aEbb", "730 0# $aFlow"]}
      - {unimarc: ["501 |# $aWorks$k1990", "700 #1 $aQuay$bAda"], marc21: ["100 1# $aQuay, Ada.", "243 10 $aWorks.$f1990"]}

  - id: work-title
    to_marc21:
      from: ["506", "507"]
      when: {has: a}
      to: "730"
      ind1: nonfiling
      ind2: "2"
      end: "."
      end_unless: "?!)-"
      last: "39"
      subfields:
        {a: a, h: *part-number, i: *part-name, d: {to: f, before: "."}, o: {to: f, before: "."}, m: {to: l, before: "."},
         cefkln: {to: a, join: previous, wrap: "()", before: {cefkln: " :"}}, rv: {to: m, before: ","},
         s: {to: n, before: ","}, u: {to: r, before: ","}, w: {to: s, before: "."}, "3": "0"}
      cases: [{when: {ind1: "1"}, to: "130", ind2: "#"}]
    examples:
      - {unimarc: "506 0# $aSea laws$hBook 2", marc21: "730 02 $aSea laws.$nBook 2."}
      - {marc21: "730 02 $aSea laws.$lFrench.", unimarc: "507 0# $aSea laws$mFrench", only: to_unimarc}

  - id: conventional-heading
    about: A form heading such as "Exhibition", which MARC 21 would give as a uniform title with qualifiers.
    to_marc21:
      from: "503"
      when: {has: a}
      to: "730"
      ind1: "0"
      end: "."
      end_unless: "?!)-"
      subfields:
        a: a
        b: {to: k, before: "."}
        i: {to: p, before: "."}
        kl: {to: n, before: "."}
        defghjmno: {to: a, join: previous, wrap: "()", before: {defghjmno: " :"}}
    examples:
      - {unimarc: "503 1# $aExhibition$mLeeds$nPort Museum$j1990", marc21: "730 0# $aExhibition (Leeds : Port Museum : 1990)"}
