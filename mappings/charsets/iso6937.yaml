# The upper half of ISO 6937, as byte: Unicode code point. An accent comes before its letter.
A1: "00A1"  # inverted exclamation mark
A2: "00A2"  # cent sign
A3: "00A3"  # pound sign
A4: "0024"  # dollar sign
A5: "00A5"  # yen sign
A6: "0023"  # number sign
A7: "00A7"  # section sign
A8: "00A4"  # currency sign
A9: "2018"  # left single quotation mark
AA: "201C"  # left double quotation mark
AB: "00AB"  # left-pointing double angle quotation mark
AC: "2190"  # leftwards arrow
AD: "2191"  # upwards arrow
AE: "2192"  # rightwards arrow
AF: "2193"  # downwards arrow
B0: "00B0"  # degree sign
B1: "00B1"  # plus-minus sign
B2: "00B2"  # superscript two
B3: "00B3"  # superscript three
B4: "00D7"  # multiplication sign
B5: "00B5"  # micro sign
B6: "00B6"  # pilcrow sign
B7: "00B7"  # middle dot
B8: "00F7"  # division sign
B9: "2019"  # right single quotation mark
BA: "201D"  # right double quotation mark
BB: "00BB"  # right-pointing double angle quotation mark
BC: "00BC"  # vulgar fraction one quarter
BD: "00BD"  # vulgar fraction one half
BE: "00BE"  # vulgar fraction three quarters
BF: "00BF"  # inverted question mark
C1: "0300"  # combining grave accent
C2: "0301"  # combining acute accent
C3: "0302"  # combining circumflex accent
C4: "0303"  # combining tilde
C5: "0304"  # combining macron
C6: "0306"  # combining breve
C7: "0307"  # combining dot above
C8: "0308"  # combining diaeresis
CA: "030A"  # combining ring above
CB: "0327"  # combining cedilla
CC: "0332"  # combining low line
CD: "030B"  # combining double acute accent
CE: "0328"  # combining ogonek
CF: "030C"  # combining caron
D0: "2014"  # em dash
D1: "00B9"  # superscript one
D2: "00AE"  # registered sign
D3: "00A9"  # copyright sign
D4: "2122"  # trade mark sign
D5: "266A"  # eighth note
D6: "00AC"  # not sign
D7: "00A6"  # broken bar
DC: "215B"  # vulgar fraction one eighth
DD: "215C"  # vulgar fraction three eighths
DE: "215D"  # vulgar fraction five eighths
DF: "215E"  # vulgar fraction seven eighths
E0: "03A9"  # greek capital letter omega
E1: "00C6"  # latin capital letter ae
E2: "0110"  # latin capital letter d with stroke
E3: "00AA"  # feminine ordinal indicator
E4: "0126"  # latin capital letter h with stroke
E6: "0132"  # latin capital ligature ij
E7: "013F"  # latin capital letter l with middle dot
E8: "0141"  # latin capital letter l with stroke
E9: "00D8"  # latin capital letter o with stroke
EA: "0152"  # latin capital ligature oe
EB: "00BA"  # masculine ordinal indicator
EC: "00DE"  # latin capital letter thorn
ED: "0166"  # latin capital letter t with stroke
EE: "014A"  # latin capital letter eng
EF: "0149"  # latin small letter n preceded by apostrophe
F0: "0138"  # latin small letter kra
F1: "00E6"  # latin small letter ae
F2: "0111"  # latin small letter d with stroke
F3: "00F0"  # latin small letter eth
F4: "0127"  # latin small letter h with stroke
F5: "0131"  # latin small letter dotless i
F6: "0133"  # latin small ligature ij
F7: "0140"  # latin small letter l with middle dot
F8: "0142"  # latin small letter l with stroke
F9: "00F8"  # latin small letter o with stroke
FA: "0153"  # latin small ligature oe
FB: "00DF"  # latin small letter sharp s
FC: "00FE"  # latin small letter thorn
FD: "0167"  # latin small letter t with stroke
FE: "014B"  # latin small letter eng
FF: "00AD"  # soft hyphen
