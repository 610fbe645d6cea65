version: 1
about: A CKM recipient needs an opener.
package:
  enveloped-data:
    recipients:
      - ori:
          oriType: ckm
          oriValue:
            version: 1
            did: { domainName: Example, domainMaintenanceLevel: 1 }
            ckmid: { unencrypted: [1, 2, 3] }
            keyConstructionAlgorithm: { algorithm: ckm-key-agree-hash, parameters: sha256 }
            encryptedRandom: a1a2
    content:
      signed-data:
        signers: [{ key: ../context/source.pem, signedAttrs: { key-province: 2.999.1 } }]
        content:
          symmetric-key-package: { sKeys: [{ sKey: c0ffee00c0ffee01c0ffee02c0ffee03 }] }
options: { receiver: ../context/receiver.yaml }
expect:
  verdict: incomplete
