tables:
  # Words whose full stop stays when ISBD punctuation is removed. Initials, and forms such as U.S., need no row.
  # A profile adds words as a row under a name of its own.
  abbreviations:
    english: >-
      al approx arr assn assoc ave bd bk bks bros ca cf ch co col comp corp dept dir distr div dr ed eds enl esq etc fl ft
      govt ill illus impr inc introd irreg jr ltd mfg misc mr mrs ms mss mt no nos op orch pbk pp prof pseud pt ptg pts pub
      publ rept repr rev ser sess soc sr st ste suppl supt tr univ unacc viz vol vols vs yr
    months: jan feb apr aug sep oct nov dec janv févr avr juil déc okt dez
    states: ala ariz calif colo conn fla ga ky md mich minn neb nev okla ont pa qué tenn tex va vt wis wyo
    french: augm br cie corr éd env av dép fasc illustr libr préf rel réimpr réd trad
    german: abt aufl ausg bde bearb diss dt erw geb hrsg jahrg jg lfg nachdr neuaufl nr str überarb übers verl veränd
    other_latin: cía ediz edic rist ltda núm herz uitg uppl utg udg izd vyp dop perer ispr
    russian: вып доп изд испр кн перераб пер ред сост др

  # In a physical description these are abbreviations too, though several are whole words elsewhere.
  extent-abbreviations:
    english: diagr diagrs facsim facsims fig figs fol fold fr front geneal hr hrs in lb min mono numb oz photos pl port ports prelim sd sec si stereo
    others: abb bl blz coul darst il ilus kt notenbeisp pág págs tab tabl tav zahlr ил рис стр табл

  # MARC 21 records that say that they carry no punctuation. There, every full stop belongs to the text.
  unpunctuated-records:
    LDR/18: cn
