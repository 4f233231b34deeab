about: Items, the record number and the item type, where Koha's default UNIMARC and MARC 21 frameworks have them.
rules:
  - id: koha-item
    about: A subfield that is not listed is reported, and the whole field is also copied to 886.
    to_marc21:
      - from: "995"
        to: "952"
        subfields:
          b: a  # home library
          c: b  # holding library
          e: c  # shelving location
          h: "8"  # collection
          k: o  # call number
          f: p  # barcode
          j: i  # inventory number
          "6": t  # copy number
          "9": "9"  # item number
          r: y  # item type
          l: "3"  # materials specified
          v: h  # serial enumeration
          "7": u  # URI
          "0": "0"  # withdrawn
          "2": "1"  # lost
          "3": "5"  # use restrictions
          o: "7"  # not for loan
          p: g  # price
          "5": d  # date acquired
          m: s  # date last borrowed
          n: q  # date due
          u: z  # public note
          z: x  # non-public note
      - {from: "952", keep: Koha would read a MARC 21 952 as an item.}
    to_unimarc:
      - from: "952"
        to: "995"
        trim: false
        subfields:
          {a: b, b: c, c: e, "8": h, o: k, p: f, i: j, t: "6", "9": "9", y: r, "3": l, h: v, u: "7",
           "0": "0", "1": "2", "5": "3", "7": o, g: p, d: "5", s: m, q: n, z: u, x: z}
      - {from: "995", when: {lacks: fk}, keep: Koha would read a UNIMARC 995 as an item.}
      # An item that was converted without this profile is still in UNIMARC's letters.
      - {from: "995", to: "995", subfields: {abcdefghijklmnopqrstuvwxyz0123456789: same}}
    examples:
      - unimarc: "995 ## $00$21$52021-03-04$941$bMAIN$cPORT$eSTORE$f0017$k627 QUA.$o0$p12.50$rBOOK$uSigned."
        marc21: "952 ## $00$11$d2021-03-04$941$aMAIN$bPORT$cSTORE$p0017$o627 QUA.$70$g12.50$yBOOK$zSigned."
      - unimarc: "995 ## $31$62$7https://example.org/$hMAPS$j88-12$l2 discs$m2023-01-09$n2023-02-06$vno. 4$zWorn"
        marc21: "952 ## $51$t2$uhttps://example.org/$8MAPS$i88-12$32 discs$s2023-01-09$q2023-02-06$hno. 4$xWorn"
      - about: 952 $w is a date, so a local $w stays out of it.
        unimarc: "995 ## $bMAIN$f0017$w33"
        marc21: ["952 ## $aMAIN$p0017", "886 2# $2unimarc$a995$b##$bMAIN$f0017$w33"]
      - marc21: "952 ## $aMAIN$p0017$2ddc"
        unimarc: ["995 ## $bMAIN$f0017", "886 2# $2marc21$a952$b##$aMAIN$p0017$2ddc"]

  - id: koha-record-number
    about: Koha numbers each record twice, normally alike. A 090 with only $a gives the one that Koha links by.
    to_marc21:
      - {from: "090", when: {has: "9"}, to: "999", subfields: {"9": c, a: d}}
      - {from: "090", to: "999", subfields: {a: c}}
      - {from: "999", keep: Koha would read a MARC 21 999 as the record's number.}
    to_unimarc:
      - {from: "999", when: {has: d}, to: "090", subfields: {c: "9", d: a}}
      - {from: "999", when: {has: c}, to: "090", subfields: {c: a}}
      - {from: "090", keep: Koha would read a UNIMARC 090 as the record's number.}
    examples:
      - {unimarc: "090 ## $a4107", marc21: "999 ## $c4107"}
      - {unimarc: "090 ## $94107$a4108", marc21: "999 ## $c4107$d4108"}
      - {unimarc: "999 ## $cshelf check", marc21: "886 2# $2unimarc$a999$b##$cshelf check"}

  - id: koha-item-type
    about: Both default frameworks have the record's item type in 942 $c, which passes through. Many sites use 099 $t.
    to_marc21:
      - {from: "099", when: {record_has: "942"}, keep: "The record has its item type in 942, and Koha's MARC 21 framework has no field for these dates."}
      - {from: "099", to: "942", subfields: {t: c}}
    examples:
      - {unimarc: "942 ## $cBOOK", marc21: "942 ## $cBOOK"}
      - {unimarc: "099 ## $tBOOK", marc21: "942 ## $cBOOK"}
