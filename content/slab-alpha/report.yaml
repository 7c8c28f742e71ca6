title: Penulangan Pelat dengan Metode α
chapters: [bab3.md]
first_chapter: 3
standards: {concrete: "SNI 2847:2002", loads: PPPURG 1987}
