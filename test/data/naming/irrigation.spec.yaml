kb: irrigation.km
tests:
  - name: case 1
    steps:
      - do: (*P has (instance-of (Plot)) (crop (*Maize)) (soil (*Sand)) (hectares (2)) (sown-on (100)) (today (150)) (carried-over (33)) (readings ((a Reading with (temperature (30)) (rain (0)) (wind (10))) (a Reading with (temperature (28)) (rain (0)) (wind (10))))))
      - query: (the notes of *P)
        expect: ("Water the maize this week.")
  - name: case 2
    steps:
      - do: (*P has (instance-of (Plot)) (crop (*Maize)) (soil (*Sand)) (hectares (2)) (sown-on (100)) (today (200)) (carried-over (25)) (readings ((a Reading with (temperature (30)) (rain (0)) (wind (10))) (a Reading with (temperature (28)) (rain (0)) (wind (10))))))
      - query: (the cubic-metres of *P)
        expect: (1104.0)
  - name: case 3
    steps:
      - do: (*P has (instance-of (Plot)) (crop (*Onion)) (soil (*Sand)) (hectares (2)) (sown-on (100)) (today (110)) (carried-over (0)) (readings ((a Reading with (temperature (36)) (rain (0)) (wind (10))) (a Reading with (temperature (25)) (rain (0)) (wind (10))))))
      - query: (the advice of *P)
        expect: (*Wait)
  - name: case 4
    steps:
      - do: (*P has (instance-of (Plot)) (crop (*Rice)) (soil (*Loam)) (hectares (2)) (sown-on (100)) (today (150)) (carried-over (25)) (readings ((a Reading with (temperature (30)) (rain (0)) (wind (10))) (a Reading with (temperature (28)) (rain (0)) (wind (10))))))
      - query: (the cubic-metres of *P)
        expect: (1316.6665)
  - name: case 5
    steps:
      - do: (*C3 has (instance-of (Channel)) (length-km (5)))
      - do: (*C2 has (instance-of (Lined-Channel)) (length-km (2)) (fed-by (*C3)))
      - do: (*C1 has (instance-of (Channel)) (length-km (1)) (fed-by (*C2)))
      - do: (*P has (instance-of (Plot)) (crop (*Maize)) (soil (*Sand)) (hectares (2)) (sown-on (100)) (today (150)) (carried-over (25)) (readings ((a Reading with (temperature (30)) (rain (0)) (wind (10))) (a Reading with (temperature (28)) (rain (0)) (wind (10))))) (channel (*C1)))
      - query: (the cubic-metres of *P)
        expect: (2011.8684)
  - name: case 6
    steps:
      - do: (*P has (instance-of (Plot)) (crop (*Onion)) (soil (*Loam)) (hectares (2)) (sown-on (100)) (today (150)) (carried-over (5)) (readings ((a Reading with (temperature (30)) (rain (0)) (wind (10))) (a Reading with (temperature (28)) (rain (0)) (wind (10))))))
      - query: (the advice of *P)
        expect: (*Water)
  - name: case 7
    steps:
      - do: (*P has (instance-of (Plot)) (crop (*Maize)) (soil (*Sand)) (hectares (2)) (sown-on (100)) (today (150)) (carried-over (25)) (readings ((a Reading with (temperature (30)) (rain (0)) (wind (10))) (a Reading with (temperature (28)) (rain (0)) (wind (10))))))
      - do: (*Q has (instance-of (Plot)) (crop (*Maize)) (soil (*Sand)) (hectares (2)) (sown-on (100)) (today (150)) (carried-over (25)) (readings ((a Reading with (temperature (30)) (rain (0)) (wind (10))) (a Reading with (temperature (28)) (rain (0)) (wind (10))))))
      - do: (*F has (instance-of (Farm)) (quota (1000)) (plots (*P *Q)))
      - query: (the rationed of *F)
        expect: (t)
  - name: case 8
    steps:
      - do: (*P has (instance-of (Plot)) (crop (*Rice)) (soil (*Clay)) (hectares (2)) (sown-on (100)) (today (150)) (carried-over (28)) (readings ((a Reading with (temperature (30)) (rain (0)) (wind (10))) (a Reading with (temperature (28)) (rain (0)) (wind (10))))))
      - query: (the advice of *P)
        expect: (*Water)
  - name: case 9
    steps:
      - do: (*P has (instance-of (Plot)) (crop (*Maize)) (soil (*Sand)) (hectares (2)) (sown-on (100)) (today (150)) (carried-over (25)) (readings ((a Reading with (temperature (30)) (rain (5)) (wind (10))) (a Reading with (temperature (30)) (rain (4)) (wind (10))))))
      - query: (the deficit of *P)
        expect: (35.4)
