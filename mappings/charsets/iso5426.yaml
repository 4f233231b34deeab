# The upper half of ISO 5426, as byte: Unicode code point. An accent comes before its letter.
A1: "00A1"  # inverted exclamation mark
A2: "201E"  # double low-9 quotation mark
A3: "00A3"  # pound sign
A4: "0024"  # dollar sign
A5: "00A5"  # yen sign
A6: "2020"  # dagger
A7: "00A7"  # section sign
A8: "2032"  # prime
A9: "2018"  # left single quotation mark
AA: "201C"  # left double quotation mark
AB: "00AB"  # left-pointing double angle quotation mark
AC: "266D"  # music flat sign
AD: "00A9"  # copyright sign
AE: "2117"  # sound recording copyright
AF: "00AE"  # registered sign
B0: "02BB"  # modifier letter turned comma
B1: "02BC"  # modifier letter apostrophe
B2: "201A"  # single low-9 quotation mark
B6: "2021"  # double dagger
B7: "00B7"  # middle dot
B8: "2033"  # double prime
B9: "2019"  # right single quotation mark
BA: "201D"  # right double quotation mark
BB: "00BB"  # right-pointing double angle quotation mark
BC: "266F"  # music sharp sign
BD: "02B9"  # modifier letter prime
BE: "02BA"  # modifier letter double prime
BF: "00BF"  # inverted question mark
C0: "0309"  # combining hook above
C1: "0300"  # combining grave accent
C2: "0301"  # combining acute accent
C3: "0302"  # combining circumflex accent
C4: "0303"  # combining tilde
C5: "0304"  # combining macron
C6: "0306"  # combining breve
C7: "0307"  # combining dot above
C8: "0308"  # combining diaeresis
C9: "0308"  # combining diaeresis
CA: "030A"  # combining ring above
CB: "0315"  # combining comma above right
CC: "0313"  # combining comma above
CD: "030B"  # combining double acute accent
CE: "031B"  # combining horn
CF: "030C"  # combining caron
D0: "0327"  # combining cedilla
D1: "031C"  # combining left half ring below
D2: "0326"  # combining comma below
D3: "0328"  # combining ogonek
D4: "0325"  # combining ring below
D5: "032E"  # combining breve below
D6: "0323"  # combining dot below
D7: "0324"  # combining diaeresis below
D8: "0332"  # combining low line
D9: "0333"  # combining double low line
DA: "0329"  # combining vertical line below
DB: "032D"  # combining circumflex accent below
DD: "FE20"  # combining ligature left half
DE: "FE21"  # combining ligature right half
DF: "FE23"  # combining double tilde right half
E1: "00C6"  # latin capital letter ae
E2: "0110"  # latin capital letter d with stroke
E6: "0132"  # latin capital ligature ij
E8: "0141"  # latin capital letter l with stroke
E9: "00D8"  # latin capital letter o with stroke
EA: "0152"  # latin capital ligature oe
EC: "00DE"  # latin capital letter thorn
F1: "00E6"  # latin small letter ae
F2: "0111"  # latin small letter d with stroke
F3: "00F0"  # latin small letter eth
F5: "0131"  # latin small letter dotless i
F6: "0133"  # latin small ligature ij
F8: "0142"  # latin small letter l with stroke
F9: "00F8"  # latin small letter o with stroke
FA: "0153"  # latin small ligature oe
FB: "00DF"  # latin small letter sharp s
FC: "00FE"  # latin small letter thorn
