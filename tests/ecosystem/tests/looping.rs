//! `each!` on the types of k8s-openapi, prost and toml.

use fpoptics::{each, require};
use k8s_openapi::api::apps::v1::Deployment;
use k8s_openapi::apimachinery::pkg::util::intstr::IntOrString;
use prost::Message;
use prost_types::value::Kind;
use prost_types::{
    DescriptorProto, FieldDescriptorProto, FileDescriptorProto, FileDescriptorSet, ListValue,
    Struct,
};
use serde_json::json;

fn deployment() -> Deployment {
    let containers = json!([
        {
            "name": "web",
            "image": "nginx",
            "ports": [{ "containerPort": 80 }, { "containerPort": 443 }],
            "env": [{ "name": "TOKEN", "value": "secret" }, { "name": "EMPTY" }],
            "livenessProbe": { "httpGet": { "port": "http" } },
        },
        { "name": "sidecar", "livenessProbe": { "httpGet": { "port": 9090 } } },
    ]);
    let spec = json!({ "selector": {}, "template": { "spec": { "containers": containers } } });
    serde_json::from_value(json!({ "metadata": { "labels": { "app": "shop" } }, "spec": spec }))
        .unwrap()
}

fn ports(deployment: &Deployment) -> impl Iterator<Item = &i32> {
    each!(deployment.spec.template.spec?.containers[..].ports?[..].container_port)
}

#[test]
fn it_reads_and_writes_a_deployment() {
    let mut app = deployment();
    assert!(ports(&app).eq(&[80, 443]));
    assert_eq!(ports(&Deployment::default()).next(), None);
    assert!(each!(app.metadata.labels?.iter()[..]).eq([(&"app".to_owned(), &"shop".to_owned())]));

    let pod = require!(&mut app.spec.template.spec?).unwrap();
    assert!(each!(pod.containers[..].image?.as_str()).eq(["nginx"]));
    assert!(
        each!(pod.containers[..].liveness_probe?.http_get?.port.as(IntOrString::Int)).eq(&[9090])
    );
    for value in each!(&mut pod.containers[..].env?[..].value?) {
        value.clear();
    }
    assert!(each!(pod.containers[..].env?[..].value.as_deref()).eq([Some(""), None]));
}

#[test]
fn a_spawned_task_awaits_for_each_port() {
    let app = deployment();
    let task = async move {
        let mut opened = vec![];
        for port in each!(app.spec.template.spec?.containers[..].ports?[..]) {
            tokio::task::yield_now().await;
            opened.push(port.container_port);
        }
        opened
    };
    let runtime = tokio::runtime::Builder::new_current_thread()
        .build()
        .unwrap();
    assert_eq!(
        runtime
            .block_on(async { tokio::spawn(task).await })
            .unwrap(),
        [80, 443]
    );
}

#[test]
fn it_reads_and_takes_from_decoded_messages() {
    let field = |name: Option<&str>| FieldDescriptorProto {
        name: name.map(String::from),
        ..Default::default()
    };
    let message = DescriptorProto {
        field: vec![field(Some("id")), field(None)],
        ..Default::default()
    };
    let file = vec![FileDescriptorProto {
        message_type: vec![message],
        ..Default::default()
    }];
    let mut set = FileDescriptorSet::decode(&*FileDescriptorSet { file }.encode_to_vec()).unwrap();
    assert!(each!(set.file[..].message_type[..].field[..].name()).eq(["id", ""]));
    let names: Vec<String> =
        each!(&mut set.file[..].message_type[..].field[..].name.take()?).collect();
    assert_eq!(names, ["id"]);

    let list = ListValue {
        values: vec![1.5.into(), "a".into(), Default::default()],
    };
    let fields = [
        ("list".into(), Kind::ListValue(list).into()),
        ("flag".into(), true.into()),
    ];
    let object = Struct {
        fields: fields.into(),
    };
    assert!(
        each!(object.fields[..].kind?.as(Kind::ListValue).values[..].kind?.as(Kind::NumberValue))
            .eq(&[1.5])
    );
}

#[test]
fn it_goes_through_toml_by_its_own_iterators() {
    let text = "[dependencies]\nlog = '0.4'\nserde = { features = ['derive', 'rc'] }\n";
    let mut manifest: toml::Table = text.parse().unwrap();
    for feature in each!(&mut manifest.get_mut("dependencies")?.as_table_mut()?.iter_mut()[..].1.get_mut("features")?.as_array_mut()?[..].as(toml::Value::String))
    {
        feature.make_ascii_uppercase();
    }
    let features = each!(
        manifest.get("dependencies")?.as_table()?.values()[..]
            .get("features")?
            .as_array()?[..]
            .as_str()?
    );
    assert!(features.eq(["DERIVE", "RC"]));

    let doc: toml_edit::DocumentMut = text.parse().unwrap();
    assert!(
        each!(
            doc.get("dependencies")?.as_table_like()?.iter()[..]
                .1
                .as_str()?
        )
        .eq(["0.4"])
    );
    let missing = require!(doc.get("dependencies")?.get("rand")?).unwrap_err();
    assert_eq!(
        missing.field_path().to_string(),
        r#"["dependencies"]["rand"]"#
    );
}
