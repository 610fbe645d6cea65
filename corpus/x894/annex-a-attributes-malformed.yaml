version: 1
about: Each of the three is an INTEGER.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          x894-content-location: !raw "020101"
          x894-signer-info: !raw "020101"
          x894-signer-infos: !raw "020101"
    content:
      symmetric-key-package:
        sKeys:
          - sKey: c0ffee00c0ffee01c0ffee02c0ffee03
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: badSignedAttrs
  findings:
    - encoding.malformed at signed-data/signer[0]/x894-signer-info
    - encoding.malformed at signed-data/signer[0]/x894-signer-infos
    - encoding.malformed at signed-data/signer[0]/x894-content-location
