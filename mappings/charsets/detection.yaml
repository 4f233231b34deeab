# The character sets that are tried on bytes that are not UTF-8. The one whose text is least odd wins.

# An earlier set wins a tie. `unimarc` lists the codes of 100 $a/26-29 that declare it.
# `codec` is Python's name; the sets without one are decoded by their own tables.
charsets:
  UTF-8: {codec: utf-8, unimarc: ["50"]}
  MARC-8: {}
  ISO 5426: {unimarc: ["03"]}
  Windows-1252: {codec: cp1252, non_sort_bytes: true}
  ISO 6937: {}
  Windows-1251: {codec: cp1251, unimarc: ["89"], non_sort_bytes: true}
  KOI8-R: {codec: koi8-r, unimarc: ["99", "02"]}
  CP866: {codec: cp866, unimarc: ["79"]}
  GB 18030: {codec: gb18030, unimarc: ["10", "20", "21"], only_if_declared: true}

# The oddness of the set that the record declares, and of the set that suits the start of its file, is reduced.
trust:
  declared: {times: 0.7, less: 1.5}
  usual: {times: 0.6, less: 2}
  # A declaration, while the file's usual set is unknown or is another one.
  doubted: {times: 0.8, less: 0.05}

# How odd each character is. A capital counts as its small letter.
characters:
  0.3: "é\x98\x9c оеаинтсрвл"
  0.6: "èàüöäáíóçñß кмдпуяы «»°©’“”–—"
  1: "âêîôûëïåøæœãúùčšžřěćłńśżźąęőűăşţșțğıİāīūōė ьгзбчйхжі ‘„…£€§№·ʹʻʼ¿¡ºª℗®\xa0"
  1.4: "òìõýđůňťďľēįųģķļņḥṣṭḍẓṇṃṛḷṅṁḳṿŏŭơư шюцщэфёїє ʺ♭♯½¼¾²³×±"
  2.5: "þðÿ ъўґјљњћђ"
other: {letter: 2, ideograph: 1, mark: 4, symbol: 3.5, undecodable: 8}

# Sequences that real text seldom has, and how odd each is.
sequences:
  # A capital inside a word
  - {odd: 3, pattern: '[a-zß-öø-ÿа-я][À-ÖØ-ÞŁŒĐĲА-Я]'}
  - {odd: 3, pattern: '[A-ZÀ-Þ][À-ÖØ-ÞŁŒĐ][a-z]|[а-яß-öø-ÿ][A-Z]'}
  # Two alphabets in a word
  - {odd: 3, pattern: '[A-Za-z](?=[Ѐ-ӿ])|[Ѐ-ӿ](?=[A-Za-z])'}
  # Another alphabet read as accented Latin
  - {odd: 2, pattern: '[À-ɏḀ-ỿ](?=[À-ɏḀ-ỿ]{2})'}
  # A sign inside a word
  - {odd: 3, pattern: '[^\W\d_][¡-¬®-¶¸-¿×÷†‡‰€™№℗♭♯©←-⯿][^\W\d_]'}
  # A currency sign or the like, read as a letter
  - {odd: 1, pattern: '(?<!\w)[À-ɏ’]\d'}
  # One ISO set's cedilla, read in the other
  - {odd: 6, pattern: '[cstCST]\u0315'}
  - {odd: 1.5, pattern: '—[cstCST]'}
  # An accent with no letter
  - {odd: 4, pattern: '(?<![^\W\d_])(?<![\u0300-\u036f\ufe20-\ufe23])(?<!\d )[\u0300-\u036f]'}
  # An accent that precedes its letter, read as a letter
  - {odd: 1.5, pattern: '[áâèæåÁÂÃÈ][aeiouAEIOU]|ã[aiu]|ðc|Ðc'}
  # And the reverse: German än read as ñ
  - {odd: 0.5, pattern: 'ñ[b-df-hj-np-tv-z]'}
  # UTF-8 read a byte at a time
  - {odd: 4, pattern: '[ÂÃÄÅ][\xa0-\xbf]|â€'}
  # Half of a ligature without the other half
  - {odd: 3, pattern: '[\ufe20\ufe22](?!.{1,3}[\ufe21\ufe23])'}
  # A pair of halves is not odd at all, so this cancels the two marks
  - {odd: -7, pattern: '[\ufe20\ufe22].{1,3}[\ufe21\ufe23]'}
