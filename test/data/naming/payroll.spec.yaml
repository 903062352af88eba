kb: payroll.km
tests:
  - name: case 1
    steps:
      - do: (*E has (instance-of (Hourly-Worker)) (hired-on (20190401)) (contract-hours (40)) (job-title ("packer")) (department (*Bakery)) (hourly-rate (12)))
      - do: (*P has (instance-of (Payslip)) (employee (*E)) (week-ending (20240607)) (shifts ((a Day-Shift with (hours (11)) (break-minutes (0))))) (advance (0)))
      - query: (the take-home of *P)
        expect: (131.4)
  - name: case 2
    steps:
      - do: (*E has (instance-of (Hourly-Worker)) (hired-on (20220110)) (contract-hours (40)) (job-title ("packer")) (department (*Bakery)) (hourly-rate (12)))
      - do: (*P has (instance-of (Payslip)) (employee (*E)) (week-ending (20240607)) (shifts ((a Day-Shift with (hours (8)) (break-minutes (0))))) (absences ((a Sickness with (days (3))))) (advance (0)))
      - query: (the take-home of *P)
        expect: (188.4)
  - name: case 3
    steps:
      - do: (*E has (instance-of (Hourly-Worker)) (hired-on (20190401)) (contract-hours (40)) (job-title ("packer")) (department (*Bakery)) (hourly-rate (12)))
      - do: (*P has (instance-of (Payslip)) (employee (*E)) (week-ending (20240607)) (shifts ((a Day-Shift with (hours (13)) (break-minutes (0))) (a Day-Shift with (hours (13)) (break-minutes (0))) (a Day-Shift with (hours (13)) (break-minutes (0))) (a Day-Shift with (hours (13)) (break-minutes (0))))) (advance (0)))
      - query: (the take-home of *P)
        expect: (690)
  - name: case 4
    steps:
      - do: (*E has (instance-of (Hourly-Worker)) (hired-on (20050301)) (contract-hours (16)) (job-title ("packer")) (department (*Dispatch)) (hourly-rate (12)))
      - do: (*P has (instance-of (Payslip)) (employee (*E)) (week-ending (20240607)) (shifts ((a Night-Shift with (hours (12)) (break-minutes (0))) (a Day-Shift with (hours (12)) (break-minutes (0))))) (advance (0)))
      - query: (the take-home of *P)
        expect: (340.96802)
  - name: case 5
    steps:
      - do: (*E has (instance-of (Apprentice)) (hired-on (20190401)) (contract-hours (40)) (job-title ("packer")) (department (*Bakery)) (hourly-rate (12)))
      - do: (*P has (instance-of (Payslip)) (employee (*E)) (week-ending (20240607)) (shifts ((a Day-Shift with (hours (8)) (break-minutes (0))))) (advance (0)))
      - query: (the base-rate of *E)
        expect: (12)
  - name: case 6
    steps:
      - do: (*E has (instance-of (Hourly-Worker)) (hired-on (20190401)) (contract-hours (40)) (job-title ("packer")) (department (*Bakery)) (hourly-rate (12)))
      - do: (*P has (instance-of (Payslip)) (employee (*E)) (week-ending (20240607)) (shifts ((a Night-Shift with (hours (8)) (break-minutes (0))) (a Night-Shift with (hours (8)) (break-minutes (0))) (a Night-Shift with (hours (8)) (break-minutes (0))) (a Night-Shift with (hours (8)) (break-minutes (0))))) (advance (0)))
      - query: (the take-home of *P)
        expect: (490.5)
  - name: case 7
    steps:
      - do: (*E has (instance-of (Hourly-Worker)) (hired-on (20190401)) (contract-hours (40)) (job-title ("fire warden")) (department (*Bakery)) (hourly-rate (12)))
      - do: (*P has (instance-of (Payslip)) (employee (*E)) (week-ending (20240607)) (shifts ((a Day-Shift with (hours (8)) (break-minutes (0))))) (advance (0)))
      - query: (the take-home of *P)
        expect: (96.0)
  - name: case 8
    steps:
      - do: (*Head has (instance-of (Manager)))
      - do: (*Lead has (instance-of (Hourly-Worker)) (supervisor (*Head)))
      - do: (*Senior has (instance-of (Hourly-Worker)) (supervisor (*Lead)))
      - do: (*Director has (instance-of (Manager)))
      - do: (*Head has (supervisor (*Director)))
      - do: (*E has (instance-of (Hourly-Worker)) (hired-on (20190401)) (contract-hours (40)) (job-title ("packer")) (department (*Bakery)) (hourly-rate (12)) (supervisor (*Lead)))
      - do: (*P has (instance-of (Payslip)) (employee (*E)) (week-ending (20240607)) (shifts ((a Day-Shift with (hours (8)) (break-minutes (0))))) (advance (0)))
      - query: (the signatory of *E)
        expect: (*Head)
  - name: case 9
    steps:
      - do: (*E has (instance-of (Hourly-Worker)) (hired-on (20190401)) (contract-hours (40)) (job-title ("packer")) (department (*Bakery)) (hourly-rate (12)))
      - do: (*P has (instance-of (Payslip)) (employee (*E)) (week-ending (20240607)) (shifts ((a Day-Shift with (hours (13)) (break-minutes (0))) (a Day-Shift with (hours (13)) (break-minutes (0))) (a Day-Shift with (hours (13)) (break-minutes (0))) (a Day-Shift with (hours (13)) (break-minutes (0))))) (advance (0)))
      - query: (the basic-pay of *P)
        expect: (480)
  - name: case 10
    steps:
      - do: (*E has (instance-of (Hourly-Worker)) (hired-on (20190401)) (contract-hours (40)) (job-title ("packer")) (department (*Bakery)) (hourly-rate (12)))
      - do: (*P has (instance-of (Payslip)) (employee (*E)) (week-ending (20240607)) (shifts ((a Day-Shift with (hours (8)) (break-minutes (20))) (a Day-Shift with (hours (8)) (break-minutes (45))))) (advance (0)))
      - query: (the worked-hours of *P)
        expect: (61/4)
