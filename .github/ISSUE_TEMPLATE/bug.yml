name: Bug report
description: The unit, a command or the manual is wrong.
body:
  - type: markdown
    attributes:
      value: >
        This report is public. Remove any VIN, position, MSD, phone number, key or password from it.
        Reproduce the problem in test mode, never by calling the emergency services.
        For a security flaw, follow SECURITY.md instead.
  - type: textarea
    id: what
    attributes:
      label: What happened, and what did you expect?
      description: Give the steps that lead to it.
    validations:
      required: true
  - type: input
    id: version
    attributes:
      label: Version
      description: The output of `ivs --version`.
    validations:
      required: true
  - type: input
    id: hardware
    attributes:
      label: Hardware
      description: The board and its system, the cellular module with its firmware, and the CAN adapter.
  - type: textarea
    id: doctor
    attributes:
      label: ivs doctor
      description: The output of `sudo -u ivs ivs doctor`. It places no call.
      render: text
    validations:
      required: true
  - type: textarea
    id: trace
    attributes:
      label: ivs modem trace
      description: >
        If a call or the module is involved, run `sudo ivs modem trace` while the problem happens.
        It masks MSDs, numbers, cell ids and identities.
      render: text
  - type: textarea
    id: log
    attributes:
      label: Log
      description: The lines of `journalctl -u ivs` around the problem.
      render: text
