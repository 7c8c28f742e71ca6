live: 400 kg/m2
awkward: '50% & <b>_x_ $5 #1 \input{x} {{ 7*7 }}'
