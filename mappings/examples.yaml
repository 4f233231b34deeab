# The plain book that each rule's example is laid over. A field of the example replaces these fields of its tag.
unimarc:
  - "LDR 00000nam0#2200000###450#"
  - "001 example"
  - "100 ## $a20240301d2001####m##y0engy50######ba"
  - "101 0# $aeng"
  - "102 ## $aGB"
  - "200 1# $aHarbours"
  - "801 #0 $aGB$bXX-Ex$c20240301"
marc21:
  - "LDR 00000nam#a2200000#i#4500"
  - "001 example"
  - "008 240301s2001####xxk###########000#0#eng#d"
  - "040 ## $aXX-Ex$beng$cXX-Ex"
  - "245 00 $aHarbours."
