# Words that tell form of item when no code does. Case, accents and punctuation are ignored, and * stands for any
# ending. A row gives the medium, and its form code and carrier where the words tell them. The words of a `weak` row
# count only once the medium is known: "1 disc" is direct electronic in an electronic record, and proves nothing in
# another. To add a language, add rows in a profile.
tables:
  form-words:
    online:
      medium: electronic
      form: o
      carrier: cr
      words: >-
        online*, on line, internet, website*, web site*, remote, en ligne, dématérialisé*, site* web, télécharge*,
        in linea, sito web, en línea, sitio web, em linha, sítio web, Netzpublikation*, Internetressource*,
        Webseite*, онлайн*, он лайн, интернет*, сетев*, удаленного доступа
    computer-disc:
      medium: electronic
      form: q
      carrier: cd
      words: >-
        CD ROM*, CDROM*, DVD ROM*, DVDROM*, computer disc*, computer disk*, computer optical dis*, floppy, floppies,
        diskette*, cédérom*, dévédérom*, disque* optique* numérique*, disquette*, dischett*, disquete*,
        дискет*, электрон опт диск*, электронн* оптическ* диск*
    disc:
      medium: electronic
      form: q
      carrier: cd
      weak: true
      words: CD, CDs, DVD, DVDs, disc, discs, disk, disks, disque, disques, disco, discos, dischi, диск*
    memory:
      medium: electronic
      form: q
      words: USB*, flash drive*, memory card*, carte* mémoire, Speicherkarte*, флеш*, флэш*
    electronic:
      medium: electronic
      words: >-
        electronic resource*, electronic text*, computer file*, machine readable, interactive multimedia, ebook*,
        e book*, ressource* électronique*, ressource* informatique*, document* électronique*, texte* électronique*,
        livre* électronique*, livre* numérique*, fichier* d'ordinateur, fichier* informatique*, risors* elettronic*,
        archivio per elaboratore, recurso* electrónico*, recurso* eletrônico*, documento* electrónico*,
        documento* eletrônico*, archivo* de ordenador, archivo* de computador*, elektronische* Ressource*,
        Computerdatei*, электронн* ресурс*, электрон ресурс*, электронн* дан*, 电子资源
    microfiche:
      medium: microform
      form: b
      carrier: he
      words: microfich*, micro fich*, microsched*, Mikrofich*, микрофиш*
    fiche: {medium: microform, form: b, carrier: he, weak: true, words: [fiche, fiches]}
    microopaque:
      medium: microform
      form: c
      carrier: hg
      words: >-
        microopa*, micro opa*, microcard*, microcarte*, microtarjeta*, Mikrokarte*, Mikroopak*, микрокарт*
    microfilm-reel:
      medium: microform
      form: a
      carrier: hd
      words: >-
        microfilm reel*, bobin* de microfilm*, bobin* di microfilm*, carrete* de microfilm*, Mikrofilmspule*
    microfilm:
      medium: microform
      form: a
      words: microfilm*, micro film*, Mikrofilm*, микрофильм*
    microform:
      medium: microform
      words: microform*, Mikroform*, микроформ*, 缩微品
    large-print:
      medium: unmediated
      form: d
      words: >-
        large print, largeprint, large type, giant print, gros caractère*, grands caractères, large vision,
        grandi caratteri, caratteri grandi, caratteri ingranditi, letra* grande*, grandes caracteres,
        caracteres grandes, caracteres ampliados, letra* ampliada*, fonte ampliada, macrotipo*, Großdruck*,
        Großschrift*, großer Schrift, крупн* шрифт*, укрупн* шрифт*, крупношрифт*
    braille:
      medium: unmediated
      form: f
      words: braille*, braile, Moon type, Blindenschrift*, Punktschrift*, брайл*, рельефно точечн*
    audio:
      medium: audio
      words: sound recording*, enregistrement* sonore*, registrazion* sonor*, grabación sonora, registo sonoro,
        gravação de som, Tonträger, звукозапис*
    video:
      medium: video
      words: videorecording*, video recording*, enregistrement* vidéo, videoregistrazion*, videograbaci*,
        registo vídeo, Bildtonträger, видеозапис*
    projected:
      medium: projected
      words: motion picture*, filmstrip*, slide, slides, transparency, transparencies, diapositiv*, диапозитив*
    kit:
      medium: multiple
      words: kit, multisupport, ensemble multi supports, Medienkombination*
