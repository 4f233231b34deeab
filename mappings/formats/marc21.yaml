# The fields of the MARC 21 bibliographic format. Rules are checked against this list, which is how their results
# come out valid. `once` and `many` are the subfields that cannot and can repeat; # is a blank indicator, and an
# indicator that is not listed is blank. A field repeats unless it says `single`.
fields:
  "001": {single: true}
  "003": {single: true}
  "005": {single: true}
  "006": {}
  "007": {}
  "008": {single: true}
  "010": {single: true, once: a, many: bz8}
  "013": {once: abc6, many: def8}
  "015": {once: 26, many: aqz8}
  "016": {ind1: "#7", once: a2, many: z8}
  "017": {ind2: "#8", once: bdi26, many: az8}
  "018": {single: true, once: a6, many: 8}
  "020": {once: ac6, many: qz8}
  "022": {ind1: "#01", once: a026, many: yz18}
  "023": {ind1: "01", once: a026, many: yz18}
  "024": {ind1: "0123478", ind2: "#01", once: acd26, many: qz8}
  "025": {many: a8}
  "026": {once: abce26, many: d58}
  "027": {once: a6, many: qz8}
  "028": {ind1: "0123456", ind2: "0123", once: ab6, many: q8}
  "030": {once: a6, many: z8}
  "031": {once: abcegmnopr26, many: dqstuyz8}
  "032": {once: ab6, many: 8}
  "033": {ind1: "#012", ind2: "#012", once: 36, many: abcp0128}
  "034": {ind1: "013", ind2: "#01", once: adefgjkmnprxyz236, many: bchst018}
  "035": {once: a6, many: z8}
  "036": {once: ab6, many: 8}
  "037": {ind1: "#23", once: ab36, many: cfgn58}
  "038": {single: true, once: a6, many: 8}
  "040": {single: true, once: abc6, many: de8}
  "041": {ind1: "#01", ind2: "#7", once: 236, many: abdefghijkmnpqrt78}
  "042": {single: true, many: a}
  "043": {once: 6, many: abc0128}
  "044": {single: true, once: 6, many: abc28}
  "045": {single: true, ind1: "#012", once: 6, many: abc8}
  "046": {ind1: "#123", once: abcdejklmnop236, many: xz8}
  "047": {ind2: "#7", once: 2, many: a8}
  "048": {ind2: "#7", once: 2, many: ab8}
  "050": {ind1: "#01", ind2: "04", once: b36, many: a018}
  "051": {once: abc, many: 8}
  "052": {ind1: "#17", once: a26, many: bd018}
  "055": {ind1: "#01", ind2: "0123456789", once: ab26, many: 018}
  "060": {ind1: "#01", ind2: "04", once: b, many: a018}
  "061": {once: bc, many: a8}
  "066": {single: true, once: ab, many: c}
  "070": {ind1: "#01", once: b, many: a018}
  "071": {once: b, many: ac8}
  "072": {ind2: "07", once: a26, many: x8}
  "074": {once: a, many: z8}
  "080": {ind1: "#01", once: ab26, many: x018}
  "082": {ind1: "017", ind2: "#04", once: mq26b, many: a0178}
  "083": {ind1: "017", once: mq26, many: acyz0178}
  "084": {once: bq26, many: a0178}
  "085": {once: 6, many: abcfrstuvwyz018}
  "086": {ind1: "#01", once: a26, many: z018}
  "088": {once: a6, many: z8}
  "100": {single: true, ind1: "013", once: abdflqtu26, many: cegjknp01478}
  "110": {single: true, ind1: "012", once: afltu26, many: bcdegknp01478}
  "111": {single: true, ind1: "012", once: adflqtu26, many: cegjknp01478}
  "130": {single: true, ind1: "0123456789", once: afhlort26, many: dgkmnps0178}
  "210": {ind1: "01", ind2: "#0", once: ab6, many: 278}
  "222": {ind2: "0123456789", once: ab6, many: 8}
  "240": {single: true, ind1: "01", ind2: "0123456789", once: afhlor26, many: dgkmnps0178}
  "242": {ind1: "01", ind2: "0123456789", once: abchy6, many: np8}
  "243": {single: true, ind1: "01", ind2: "0123456789", once: afhlor6, many: dgkmnps8}
  "245": {single: true, ind1: "01", ind2: "0123456789", once: abcfghs6, many: knp78}
  "246": {ind1: "0123", ind2: "#012345678", once: abfhi56, many: gnp78}
  "247": {ind1: "01", ind2: "01", once: abfhx6, many: gnp78}
  "250": {once: ab36, many: 78}
  "251": {once: 236, many: a018}
  "254": {single: true, once: a6, many: 8}
  "255": {once: abcdefg6, many: 78}
  "256": {single: true, once: a6, many: 78}
  "257": {once: 26, many: a018}
  "258": {once: ab6, many: 8}
  "260": {ind1: "#23", once: 36, many: abcefg8}
  "263": {single: true, once: a6, many: 8}
  "264": {ind1: "#23", ind2: "01234", once: 36, many: abc78}
  "270": {ind1: "#12", ind2: "#07", once: bcdefghi6, many: ajklmnpqrz48}
  "300": {once: be36, many: acfg78}
  "306": {single: true, once: 6, many: a8}
  "307": {ind1: "#8", once: ab6, many: 8}
  "310": {once: ab026, many: 18}
  "321": {once: ab026, many: 18}
  "334": {once: ab26, many: 018}
  "335": {once: ab236, many: 0178}
  "336": {once: 236, many: ab0178}
  "337": {once: 236, many: ab018}
  "338": {once: 236, many: ab018}
  "340": {once: 236, many: abcdefghijklmnopq018}
  "341": {ind1: "#01", once: a236, many: bcde018}
  "342": {ind1: "01", ind2: "012345678", once: abcdghijklmnopqrstuvw26, many: ef8}
  "343": {once: abcdefghi6, many: 8}
  "344": {once: 236, many: abcdefghij018}
  "345": {once: 236, many: abcd018}
  "346": {once: 236, many: ab018}
  "347": {once: 236, many: abcdef018}
  "348": {once: 236, many: abcd0178}
  "351": {once: c36, many: ab8}
  "352": {once: adefgiq6, many: bc8}
  "353": {once: 236, many: ab018}
  "355": {ind1: "0123458", once: adefgh6, many: bcj8}
  "357": {single: true, once: a6, many: bcg8}
  "361": {ind1: "#01", once: aklsy356, many: fouxz0178}
  "362": {ind1: "01", once: az6, many: 8}
  "363": {ind1: "#01", ind2: "#01", once: abcdefghijklmuv6, many: xz8}
  "365": {once: abcdefghijkm26, many: 8}
  "366": {once: abcdefgjkm26, many: 8}
  "370": {once: st236, many: cfgiuv01478}
  "377": {ind2: "#7", once: 236, many: al0178}
  "380": {once: 236, many: a0178}
  "381": {once: 236, many: auv0178}
  "382": {ind1: "#0123", ind2: "#01", once: rst236, many: abdenpv0178}
  "383": {ind1: "#01", once: de236, many: abc78}
  "384": {ind1: "#012", once: a36, many: 0178}
  "385": {once: mn236, many: ab0178}
  "386": {once: mn236, many: abi01478}
  "387": {once: 236, many: abcdefghijklm0178}
  "388": {ind1: "#12", once: 236, many: a0178}
  "400": {ind1: "013", ind2: "01", once: abdfgltuvx6, many: ceknp48}
  "410": {ind1: "012", ind2: "01", once: acfgltuvx6, many: bdeknp48}
  "411": {ind1: "012", ind2: "01", once: acdfglqtuvx6, many: eknp48}
  "440": {ind2: "0123456789", once: avx6, many: npw08}
  "490": {ind1: "01", once: l36, many: avxyz78}
  "500": {once: a356, many: 78}
  "501": {once: a56, many: 78}
  "502": {once: abcd6, many: go78}
  "504": {once: ab6, many: 8}
  "505": {ind1: "0128", ind2: "#0", once: a6, many: grtu78}
  "506": {ind1: "#01", once: aq2356, many: bcdefgu8}
  "507": {once: ab6, many: 8}
  "508": {once: a6, many: 78}
  "510": {ind1: "01234", once: abcx36, many: u78}
  "511": {ind1: "01", once: a6, many: 8}
  "513": {once: ab6, many: 8}
  "514": {once: adefim6, many: bcghjkuz8}
  "515": {once: a6, many: 78}
  "516": {ind1: "#8", once: a6, many: 8}
  "518": {once: a36, many: dop01278}
  "520": {ind1: "#012348", once: abc236, many: u78}
  "521": {ind1: "#012348", once: b36, many: a8}
  "522": {ind1: "#8", once: a6, many: 8}
  "524": {ind1: "#8", once: a236, many: 8}
  "525": {once: a6, many: 8}
  "526": {ind1: "08", once: abcdi56, many: xz8}
  "530": {once: abcd36, many: u8}
  "532": {ind1: "0128", once: a36, many: 8}
  "533": {once: ade3576, many: bcfmny8}
  "534": {once: abcelmpt36, many: fknoxz8}
  "535": {ind1: "12", once: ag36, many: bcd8}
  "536": {once: a6, many: bcdefgh8}
  "538": {once: ai36, many: u58}
  "540": {once: abcdq2356, many: fgu8}
  "541": {ind1: "#01", once: abcdefh356, many: no8}
  "542": {ind1: "#01", once: abcgijlmoqrs36, many: defhknpu8}
  "544": {ind1: "#01", once: 36, many: abcden8}
  "545": {ind1: "#01", once: ab6, many: u8}
  "546": {once: a36, many: b78}
  "547": {once: a6, many: 8}
  "550": {once: a6, many: 78}
  "552": {once: abcdghijklmn6, many: efopuz8}
  "555": {ind1: "#08", once: acd36, many: bu78}
  "556": {ind1: "#8", once: a6, many: z8}
  "561": {ind1: "#01", once: a356, many: u8}
  "562": {once: 356, many: abcde8}
  "563": {once: a356, many: u8}
  "565": {ind1: "#08", once: a36, many: bcde8}
  "567": {ind1: "#8", once: a26, many: b018}
  "580": {once: a56, many: 8}
  "581": {ind1: "#8", once: a36, many: z8}
  "583": {ind1: "#01", once: a2356, many: bcdefhijklnouxz78}
  "584": {once: 356, many: ab8}
  "585": {once: a356, many: 8}
  "586": {ind1: "#8", once: a36, many: 8}
  "588": {ind1: "#01", once: a56, many: 8}
  "600": {ind1: "013", ind2: "01234567", once: abdfhloqrtu236, many: cegjkmnpsvxyz01478}
  "610": {ind1: "012", ind2: "01234567", once: afhlortu236, many: bcdegkmnpsvxyz01478}
  "611": {ind1: "012", ind2: "01234567", once: adfhlqtu236, many: cegjknpsvxyz01478}
  "630": {ind1: "0123456789", ind2: "01234567", once: afhlort236, many: degkmnpsvxyz01478}
  "647": {ind2: "01234567", once: ad236, many: cegvxyz0148}
  "648": {ind2: "01234567", once: a236, many: evxyz01478}
  "650": {ind1: "#012", ind2: "01234567", once: acd236b, many: egvxyz01478}
  "651": {ind2: "01234567", once: a236, many: eg4vxyz0178}
  "653": {ind1: "#012", ind2: "#0123456", once: 56, many: a0178}
  "654": {ind1: "#012", once: 236, many: abcevyz0148}
  "655": {ind1: "#0", ind2: "01234567", once: a2356, many: bcvxyz0178}
  "656": {ind2: "7", once: ak236, many: vxyz018}
  "657": {ind2: "7", once: a236, many: vxyz018}
  "658": {once: acd26, many: b018}
  "662": {once: bd26, many: acefgh0148}
  "688": {ind2: "#7", once: a236, many: eg0148}
  "700": {ind1: "013", ind2: "#2", once: abdfhloqrtux2356, many: cegijkmnps01478}
  "710": {ind1: "012", ind2: "#2", once: afhlortux2356, many: bcdegikmnps01478}
  "711": {ind1: "012", ind2: "#2", once: adfhlqtux2356, many: cegijknps01478}
  "720": {ind1: "#12", once: a56, many: e01478}
  "730": {ind1: "0123456789", ind2: "#2", once: afhlortx2356, many: dgikmnps0148}
  "740": {ind1: "0123456789", ind2: "#2", once: ah56, many: np8}
  "751": {once: a236, many: eg01478}
  "752": {once: bd26, many: acefgh0148}
  "753": {once: abc26, many: 018}
  "754": {once: 26, many: acdxz018}
  "758": {once: a2356, many: i0148}
  "760": {ind1: "01", ind2: "#8", once: abcdhmstxy67, many: gilnow48}
  "762": {ind1: "01", ind2: "#8", once: abcdhmstxy67, many: gilnow48}
  "765": {ind1: "01", ind2: "#8", once: abcdhmstuxy67, many: giklnorwz48}
  "767": {ind1: "01", ind2: "#8", once: abcdhmstuxy67, many: giklnorwz48}
  "770": {ind1: "01", ind2: "#8", once: abcdhmstuxy67, many: giklnorwz48}
  "772": {ind1: "01", ind2: "#08", once: abcdhmstuxy67, many: giklnorwz48}
  "773": {ind1: "01", ind2: "#8", once: abdhmpqstuxy3567, many: giklnorwz48}
  "774": {ind1: "01", ind2: "#8", once: abcdhmstuxy567, many: giklnorwz48}
  "775": {ind1: "01", ind2: "#8", once: abcdefhmstuxy67, many: giklnorwz48}
  "776": {ind1: "01", ind2: "#8", once: abcdhmstuxy67, many: giklnorwz48}
  "777": {ind1: "01", ind2: "#8", once: abcdhmstuxy67, many: giklnorwz48}
  "780": {ind1: "01", ind2: "01234567", once: abcdhmstuxy67, many: giklnorwz48}
  "785": {ind1: "01", ind2: "012345678", once: abcdhmstuxy67, many: giklnorwz48}
  "786": {ind1: "01", ind2: "#8", once: abcdhjmpstuvxy67, many: giklnorwz48}
  "787": {ind1: "01", ind2: "#8", once: abcdhmstuxy567, many: giklnorwz48}
  "788": {ind1: "01", ind2: "#8", once: abdestx56, many: ilnw48}
  "800": {ind1: "013", once: abdfhloqrtuvx2367, many: cegjkmnpswy01458}
  "810": {ind1: "012", once: afhlortuvx2367, many: bcdegkmnpswy01458}
  "811": {ind1: "012", once: adfhlqtuvx2367, many: cegjknpswy01458}
  "830": {ind2: "0123456789", once: afhlortvx2367, many: dgkmnpswy0158}
  "841": {single: true, once: abe}
  "850": {many: a8}
  "852": {ind1: "#012345678", ind2: "#012", once: ahjlnpqt236, many: bcdefgikmsuxz8}
  "856": {ind1: "#012347", ind2: "#012348", once: op2367, many: acdefmqrsuvwxyz8}
  "857": {ind1: "#147", ind2: "#012348", once: bcdf23567, many: eghlmnqrstuxyz8}
  "866": {ind1: "#345", ind2: "0127", once: a26, many: xz8}
  "880": {once: 6, many: abcdefghijklmnopqrstuvwxyz012345789}
  "881": {once: 36, many: abcdefghijklmn8}
  "882": {single: true, once: 6, many: aiw8}
  "883": {ind1: "#012", once: acdqxu, many: w018}
  "884": {once: agkq, many: u}
  "885": {once: abcd25, many: wxz01}
  "886": {ind1: "012", many: ab2efghijklmnopqrstuvwxyz013456789}
  "887": {once: a2}
