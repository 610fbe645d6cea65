version: 1
about: One signer of some data beside the keys signs no attributes.
package:
  signed-data:
    signers:
      - key: ../context/source.pem
        signedAttrs:
          key-province: 2.999.1
          content-hints: symmetric-key-package
    content:
      content-collection:
        - symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
        - signed-data:
            signers:
              - key: ../context/source.pem
                signedAttrs:
                  content-hints: data
              - { key: ../context/second-source.pem, signedAttrs: !omit }
            content:
              data: !text note
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: rejected
  error: missingSignedAttributes
  findings:
    - rfc7906.content-type.each-signer at signed-data/content-collection/member[1]/signed-data/signer[0]
