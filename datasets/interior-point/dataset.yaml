format: 1
family: interior-point
version: 1.1.0
settings:
  models:
    - {file: p2m2p1m1p0n100.mps.gz, sha256: dfd3340ebf0553acfbbbb46862d6055e41203626c0ac99bc027877a7f7c54392}
    - {file: markshare_4_0.mps.gz, sha256: a05d1c8c1a1e0646ea31965fd5e05af7a41801db3cb1820b2ab4cd95c7bc32db}
    - {file: gen-ip002.mps.gz, sha256: 30ed071e531beea561b330dd8e590eb641a5ec6d4e3f41a8d54735ce27db01b6}
    - {file: gen-ip016.mps.gz, sha256: 486fc81a093d278ab259ccebf885ad74692aa31f58bb359704375e74ede42fb5}
    - {file: gen-ip054.mps.gz, sha256: 8b71b70a6f92ea9bde78b375f4366e7cc021cfb517df87130775f8b8bdf47333}
    - {file: gen-ip021.mps.gz, sha256: ab3150e5e4ba4fd022f5a0ccab21bef329b6da8001cb67eedacb11221f2e7c54}
    - {file: b-ball.mps.gz, sha256: b0d21fd470e519128ac6003ea3f3a46625d7b987494532c5bfcc10dacd04d0a6}
    - {file: eil33-2.mps.gz, sha256: 6e6c3e48fa0df3ec627baab65c0b8da7a5ef1bd920ed52b3e5706cd70edd9966}
    - {file: gr4x6.mps.gz, sha256: ea26ad68f05f0bc48027634871bc270916657da096b72d670fcf755b3a43c739}
    - {file: gen-ip036.mps.gz, sha256: d679c6bc688062f29a11c67961db98681e45e5b6fa60c9727bc4c2b7bac0c61f}
    - {file: mad.mps.gz, sha256: 7fb9d385e3358b98df263d85d10d7161927ef153f2dd6b38e3738c8ae97295f3}
    - {file: bppc8-02.mps.gz, sha256: 2afd557b31c1fa510560cc645d69776a398e8c98a030a540eb51f9addc7ef337}
    - {file: neos5.mps.gz, sha256: 6004edda3e48c0d2e6b109e88c059bd874875535fa420cd486461e68a7375870}
    - {file: enlight8.mps.gz, sha256: 2485d6f2a4714348ce65e7887d7f6c7248dd78a5908d3698fa1d528cb3280272}
    - {file: enlight_hard.mps.gz, sha256: 572ca23c17d0ad734895e8338af458525a753ee76bdb117d2917e4069c6b65b0}
    - {file: neos-911970.mps.gz, sha256: 31e8f835a9499de4897eb23838453cb83bee093abb8fab881b44f9937236eaa6}
    - {file: pg.mps.gz, sha256: 765a365c6d851573ef12a4c6c08b5fec0c3514e195986618c9d37075e84a3a0c}
    - {file: assign1-5-8.mps.gz, sha256: cb63a8b3480eaca33562ab4960b0b795604aa520e4241761eae6aa86df30ca6b}
    - {file: neos859080.mps.gz, sha256: 127e8c4b5e67ac665bd5c7ff062375364c8716c2b31bdb38334ab23befa95fc7}
    - {file: timtab1.mps.gz, sha256: bc196d8cba1f846a3de1cdbed4463f6444186105ef3d3545935091b8403b0435}
    - {file: pg5_34.mps.gz, sha256: 308af9b3ba0703bdd29725574ea91da2fc9a84b356481086552135435c852d43}
    - {file: 50v-10.mps.gz, sha256: ab32c42d0b916c3b858dae1f160f4367f0dbe17016b0714955765ff4d8471133}
    - {file: neos-2657525-crna.mps.gz, sha256: 31a5a4880f97d3844a273b57221e88a6491bb392b1185290548d9f18b17402eb}
    - {file: csched007.mps.gz, sha256: 9c78014447850a4947f7aebcb504aacdd03940e4f9268547032389ed44b1d0de}
    - {file: csched008.mps.gz, sha256: cc1366afd23d38b0cdb63150b7e69913a98a526c4bafd6537989d34837d8fecf}
    - {file: glass4.mps.gz, sha256: 5189af38fee754d9e35e6b6b7838fd55d496a447f794fdc8bfd4015bf5f67a1e}
    - {file: neos-3754480-nidda.mps.gz, sha256: f9b9bf4718a28ac757b176d4f30476758936ea361dad6733a096f5835ad9dcf3}
    - {file: gmu-35-40.mps.gz, sha256: c0ae69e1cddf62318987abb2f4fdab189b3c84374e168c532ab4d917d0753895}
    - {file: gmu-35-50.mps.gz, sha256: b47c8c89fe140ea3d6c28cab124205ef54782245c4b76e2ac0884ade012b9e8b}
    - {file: ran14x18-disj-8.mps.gz, sha256: 42c8804fa44742cf94b09238f1f03781ae89b25f6c31902c15ce25c2ba22f1cd}
    - {file: sp150x300d.mps.gz, sha256: 339aa4411ef126df72dc66718090fc6915debdc44d732a0f0be903310e52cf4a}
    - {file: neos-3381206-awhea.mps.gz, sha256: 738f0bf51278e4dd1f0418b149de72ee2614a5a9b805c838705565397cd0514d}
    - {file: neos17.mps.gz, sha256: 4ea347bc9061a49b4737f2e77b3c15541c031eb8df14881cc9a4bd96a2d65c00}
    - {file: neos-3046615-murg.mps.gz, sha256: d8bfe7f051fdf60fdd27c0c5e7e6286729561275f13d87e2f71b1e78b19ccaf5}
    - {file: exp-1-500-5-5.mps.gz, sha256: 32bcb5e23d511b3ee530e7016765cc724e06bc77225648669c443aa7be0a68f2}
    - {file: fhnw-binpack4-4.mps.gz, sha256: 1d2dc402bd3e757581f3059690695ecd3fa7a200a31c4f4c0ec2c6c92691fd33}
    - {file: tr12-30.mps.gz, sha256: 6b972047b7e9cf9a6c081d54528c857b7006985981f34aa46c6c6f499f1884f3}
    - {file: supportcase26.mps.gz, sha256: 1973ccac4667abab6eb274f4017b72d33d35dbfddfe72eb4c893e1e2611def67}
    - {file: cod105.mps.gz, sha256: 243f5816b0d494edca2e0d77b90fd0b119697a89cd116d172cfe773bfd7b2a5d}
    - {file: binkar10_1.mps.gz, sha256: 71dc18a14f1d26f39473eaf64b81c12691a0c0d4ab00dec43679071ed7f3e09c}
    - {file: ic97_potential.mps.gz, sha256: 4260f75027c7712b7bbf2c13b5e903185703a8cbac7353cb8739b97f988b7f37}
    - {file: n5-3.mps.gz, sha256: 9369795c7d1f3943e9204b140fc2c77714790d4b4856fe354d48e6abef00f31f}
    - {file: icir97_tension.mps.gz, sha256: 9c937b1c796c430b318c8547e73adbf29eadb1d2697e36b1e1306f5a8d2e1741}
    - {file: rococoC10-001000.mps.gz, sha256: 028c9e0c356be3b23cf597ccd8b74e3fb910070dee5543fe1c502fedf246eb7b}
    - {file: p200x1188c.mps.gz, sha256: 52e616e7a1e0dc95b14a8e381bda45bd1618cadcf5f8393609b1b7fe81a5459e}
    - {file: neos-3627168-kasai.mps.gz, sha256: e0fce9d13f3ec671ad4f7964d1b01a398c9c5d128eca8ba40cf67a4949cca37e}
    - {file: neos-4338804-snowy.mps.gz, sha256: 867380141abb94f45a54fcddf8c26316358cf25698ad44ed88d0e0fb721c2988}
    - {file: beasleyC3.mps.gz, sha256: 728c9616ca793393f90d6bf7780b4871e71f33add9f81eacfc12bf05976130c8}
    - {file: lotsize.mps.gz, sha256: 9fcea318555b277974f8a6f475afabba33f17e2dc90e215f5ce5f692938ab721}
    - {file: mc11.mps.gz, sha256: f134128b38fdc1167a132123c65d6a6ffe95465258f07469daee35e3a59217f7}
    - {file: uct-subprob.mps.gz, sha256: 64eacf24f120207d88f6c4420495bd625f043f268587097a8433c34339091248}
    - {file: mcsched.mps.gz, sha256: 39c18a78edecfde12f10f4baf958986d9de827a030c6b25d0d86f46a2ebf4d3a}
    - {file: roll3000.mps.gz, sha256: b28b51a69945d6a4c16366582bab87638b6c66f81eb4efef817aba76f6425117}
    - {file: ns1830653.mps.gz, sha256: 98b3656ef998c2f666648a52acf1f477f6d008bbe97408d3e618546a41fc8b00}
  max-iterations: 100
  max-entries: 10000000
  matrices: none
task-table: models.csv
sum-norm: true
instances: 949
complete: true
