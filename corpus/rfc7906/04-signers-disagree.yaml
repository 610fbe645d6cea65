version: 1
about: Two signers name different provinces.
package:
  signed-data:
    signers:
      - { key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }
      - { key: ../context/second-source.pem, signedAttrs: { key-province: 2.999.77 } }
    content:
      symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: accepted
  usable: 1
  findings:
    - warning: rfc7906.key-province.same-for-signers at signed-data/signer[0]/key-province
    - warning: rfc7906.key-province.same-for-signers at signed-data/signer[1]/key-province
