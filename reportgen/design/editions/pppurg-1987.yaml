# PPPURG has neither load factors nor this wind method, so those steps cite their own sources.
name: PPPURG 1987
like: sni1727-2020
borrows: true
rules:
  dead_only_factor: {source: SNI 2847}
  dead_factor: {source: SNI 2847}
  live_factor: {source: SNI 2847}
  live_load: {}
tables:
  live:
    dwelling: 200 kg/m2
    classroom: 250 kg/m2
    office: 250 kg/m2
    hotel: 250 kg/m2
    stairs: 300 kg/m2
    light storage: 400 kg/m2
    library: 400 kg/m2
    sports: 400 kg/m2
    lowest parking: 800 kg/m2
    parking: 400 kg/m2
    roof: 100 kg/m2
