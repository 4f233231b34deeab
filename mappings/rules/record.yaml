# Rules about the record as a whole.
rules:
  - id: record-number
    about: The 001 is kept. MARC 21's 003 says whose number it is, which UNIMARC says in 035.
    to_marc21:
      handler: record-identity
      from: "001"
      to: ["001", "035"]
      with: {number: "001", other_numbers: "035", required: false, no_title: "245 00 $a[No title]."}
    to_unimarc:
      handler: record-identity
      from: ["001", "003"]
      to: ["001", "035"]
      with: {number: "001", owner: "003", other_numbers: "035", required: true, no_title: "200 0# $a[No title]"}
    examples:
      - {unimarc: "001 0042", marc21: "001 0042"}
      - {marc21: ["001 0042", "003 XX-Ex"], unimarc: ["001 0042", "035 ## $a(XX-Ex)0042"], only: to_unimarc}

  - id: last-changed
    to_marc21: &last-changed {from: "005", to: "005", subfields: {data: {to: data, clean: timestamp}}}
    to_unimarc: *last-changed
    examples:
      - {unimarc: "005 20240301101500.0", marc21: "005 20240301101500.0"}
      - {unimarc: "005 20240301101500.000", marc21: "005 20240301101500.0", only: to_marc21}

  - id: unmapped-data
    about: A field that lacks a home, whole or in part, is copied to 886 and restored on the way back.
    to_marc21:
      handler: unmapped-data
      from: "886"
      to: "886"
      with: {carrier: "886", source_code: unimarc, restore_codes: [marc21, usmarc]}
    to_unimarc:
      handler: unmapped-data
      from: "886"
      to: "886"
      with: {carrier: "886", source_code: marc21, restore_codes: [unimarc]}
    examples:
      - {unimarc: "098 1# $ashelf check", marc21: "886 2# $2unimarc$a098$b1#$ashelf check"}
      - {marc21: "042 ## $apcc", unimarc: "886 2# $2marc21$a042$b##$apcc"}
      - about: A field with a home for only part of it is both mapped and copied, and returns once.
        unimarc: "517 1# $aQuays$Apinyin"
        marc21: ["246 3# $aQuays", "886 2# $2unimarc$a517$b1#$aQuays$Apinyin"]

  - id: non-sort-markers
    about: Markers in any spelling become a nonfiling count, or vanish where MARC 21 has no indicator for them.
    to_marc21:
      handler: non-sort-markers
      with:
        carrier: "886"
        language: 101$agj
        # Some systems borrow MARC 21's habit of counting the article in the second indicator.
        second_indicator: ["200", "510", "512", "517", "530", "540", "541"]
    to_unimarc: {handler: non-sort-markers, with: {carrier: "886"}}
    examples:
      - {unimarc: "200 1# $a{NSB}The {NSE}quays", marc21: "245 04 $aThe quays."}
      - {unimarc: "200 1# $a{NSB}The \"{NSE}Ada\" log", marc21: "245 05 $aThe \"Ada\" log."}
      - {unimarc: "200 1# $a<<Der>> Hafen", marc21: "245 04 $aDer Hafen.", only: to_marc21}
      - {unimarc: "200 1# $aLes @quais", marc21: "245 04 $aLes quais.", only: to_marc21}
      - {unimarc: "200 1# $aL'*isola", marc21: "245 02 $aL'isola.", only: to_marc21}
      - {unimarc: "200 13 $aLa rade", marc21: "245 03 $aLa rade.", only: to_marc21}
      - {about: Inferred from the language., unimarc: "200 1# $aAn inlet", marc21: "245 03 $aAn inlet.", only: to_marc21}
      - {unimarc: ["101 2# $aeng$jfre", "200 1# $aLe quai"], marc21: "245 03 $aLe quai.", only: to_marc21}
      - {about: Not English., unimarc: "200 1# $aDie casting", marc21: "245 00 $aDie casting.", only: to_marc21}
      - {about: Quotation marks., unimarc: "200 1# $a<<Аврора>>", marc21: "245 00 $a<<Аврора>>.", only: to_marc21}
      - {marc21: "245 00 $a<<The>> quays", unimarc: "200 1# $a{NSB}The{NSE} quays", only: to_unimarc}

  - id: other-scripts
    about: Repeats linked by $6 become 880s. The script is told from the text itself, so $7 is not needed.
    to_marc21:
      handler: other-scripts
      to: "880"
      with:
        alternate: "880"
        from_tag: "200"
        unlinked: "200"
        # CNMARC gives the pinyin of $a in $A, and so on. It becomes a linked 880 too.
        romanised: ["200", "225", "500", "510", "512", "513", "514", "515", "516", "517", "530", "540", "541", "600", "601",
                    "602", "605", "606", "607", "610", "700", "701", "702", "710", "711", "712", "720", "721", "722", "730"]
    to_unimarc:
      - {handler: other-scripts, with: {alternate: "880", from_tag: "100"}}
      - {from: "880", keep: "A linked 880 is converted as the field that its $6 names. This one names none that can be."}
    examples:
      - unimarc: ["200 1# $6a01$7ba$aGavanʹ", "200 1# $6a01$7ca$aГавань", "700 #1 $6a02$7ba$aOrlov$bIlʹja", "700 #1 $6a02$7ca$aОрлов$bИлья"]
        marc21:
          - "100 1# $6880-02$aOrlov, Ilʹja."
          - "245 10 $6880-01$aGavanʹ."
          - "880 10 $6245-01/(N$aГавань."
          - "880 1# $6100-02/(N$aОрлов, Илья."
      - unimarc: "200 1# $a港口$AGang kou$f王海$FWang Hai"
        marc21:
          - "245 00 $6880-01$a港口 /$c王海."
          - "880 00 $6245-01/(B$aGang kou /$cWang Hai."
          - "886 2# $2unimarc$a200$b1#$a港口$AGang kou$f王海$FWang Hai"

  - id: main-entry
    about: The first in this list stays the main entry. Any other becomes an added entry.
    to_marc21:
      handler: main-entry
      with:
        others:
          "100": {to: "700"}
          "110": {to: "710"}
          "111": {to: "711"}
          "130": {to: "730"}
        # With no name as main entry, the uniform title takes its place.
        without: {"240": {to: "130", ind1: ind2, ind2: "#"}}
        title: "245"
    to_unimarc:
      handler: main-entry
      with:
        others: {"700": {to: "701"}, "710": {to: "711"}, "720": {to: "721"}}
        # A name with the main entry's own relator shares its responsibility.
        same_role: {"702": {to: "701"}, "712": {to: "711"}, "722": {to: "721"}}
    examples:
      - unimarc: ["700 #1 $aQuay$bAda", "710 02 $aPort Trust"]
        marc21: ["100 1# $aQuay, Ada.", "245 10 $aHarbours.", "710 2# $aPort Trust."]
        only: to_marc21
      - {marc21: ["100 1# $aQuay.$4pht", "700 1# $aPier.$4pht"], unimarc: ["700 #1 $aQuay$4600", "701 #1 $aPier$4600"], only: to_unimarc}
      - {marc21: ["100 1# $aQuay, Ada.", "110 2# $aPort Trust."], unimarc: ["700 #1 $aQuay$bAda", "711 02 $aPort Trust"], only: to_unimarc}

  - id: repeated-fields
    about: What happens to a second field where the target allows one. A tag that is not listed goes to 886.
    to_marc21:
      handler: repeated-fields
      with:
        move:
          # Several uniform titles name the works in a collection, and none of them names the whole.
          "240": {to: "730", ind1: ind2, ind2: "#", stays: none}
          "243": {to: "730", ind1: ind2, ind2: "#"}
          "310": {to: "321", stays: latest $b}
        merge: ["043", "254", "256"]
    to_unimarc:
      handler: repeated-fields
      with: {move: {}, merge: ["207", "208", "322", "324", "345", "850"]}
    examples:
      - unimarc: ["326 ## $aMonthly$b1990-1999", "326 ## $aWeekly$b2000-"]
        marc21: ["310 ## $aWeekly,$b2000-", "321 ## $aMonthly,$b1990-1999"]
        only: to_marc21
      - {marc21: ["362 0# $aNo. 1-9", "362 0# $aNew ser., no. 1-"], unimarc: "207 #0 $aNo. 1-9$aNew ser., no. 1-", only: to_unimarc}

  - id: administration
    to_marc21:
      - {from: "802", keep: "MARC 21 names the ISSN centre only inside 022."}
      - {from: "830", keep: "MARC 21 bibliographic records have no field for a cataloguer's working note."}
    to_unimarc:
      - {from: "066", drop: "It lists the MARC-8 character sets used, and the result is in Unicode."}
      - {from: ["038", "042", "882", "883", "884", "885"], keep: "UNIMARC has no field for this fact about the record's own history."}
      - {from: "887", keep: "UNIMARC has no field for data from a format other than MARC."}
    examples:
      - {marc21: "066 ## $c(N", unimarc: "066 none", only: to_unimarc}
      - {unimarc: "830 ## $aCheck the date", marc21: "886 2# $2unimarc$a830$b##$aCheck the date"}

tables:
  # By the first word of a letter's Unicode name. The first row that a field has letters of gives its script.
  scripts:
    HANGUL: {unimarc: ka, marc21: $1}
    HIRAGANA: {unimarc: da, marc21: $1}
    KATAKANA: {unimarc: da, marc21: $1}
    CJK: {unimarc: ea, marc21: $1}
    ARABIC: {unimarc: fa, marc21: (3/r}
    HEBREW: {unimarc: ha, marc21: (2/r}
    CYRILLIC: {unimarc: ca, marc21: (N}
    GREEK: {unimarc: ga, marc21: (S}
    THAI: {unimarc: ia, marc21: Thai}
    DEVANAGARI: {unimarc: ja, marc21: Deva}
    TAMIL: {unimarc: la, marc21: Taml}
    GEORGIAN: {unimarc: ma, marc21: Geor}
    ARMENIAN: {unimarc: mb, marc21: Armn}
    OTHER: {unimarc: zz, marc21: ""}
    LATIN: {unimarc: ba, marc21: (B}

  # By language. Words that are as often something else, such as numerals, are left out.
  initial-articles:
    eng: a an the
    fre: l' la le les un une
    ger: das der die ein eine
    ita: gl' gli i il l' la le lo un un' una uno
    spa: el la las los un una
    por: a as o os um uma
    cat: el els l' la les un una
    dut: de een het

  # Openings in which the first word only looks like an article.
  not-articles:
    "a b c": ""
    "a to z": ""
    "a is for": ""
    "a la ": ""
    "a priori": ""
    "el salvador": ""
    "las vegas": ""
    "los angeles": ""
    "le corbusier": ""
