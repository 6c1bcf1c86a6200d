//! No file of `src/` imports from a higher layer, and no imports run in a circle.
//!
//! A name is followed through any re-exports to the file that defines it. Test code is exempt.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use syn::visit::Visit;
use syn::{Item, UseTree};

/// From the bottom up, as in `docs/architecture.md`. A module may use its own layer and those below.
const LAYERS: [&str; 11] = [
    "text units error files memo job notice sheet years periods real",
    "solver data chart",
    "results",
    "inputs",
    "models",
    "scenario",
    "comparison analysis",
    "report",
    "tui",
    "cli",
    "internals",
];

type ModulePath = Vec<String>;

#[derive(Default)]
struct Module {
    /// What each `use` brings in, by the name it then has.
    imports: BTreeMap<String, ModulePath>,
    /// Every path written in the file, those of `use` included.
    paths: Vec<ModulePath>,
}

impl Module {
    fn add_imports(&mut self, tree: &UseTree, mut path: ModulePath) {
        let (ident, name) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.add_imports(&step.tree, path);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.add_imports(tree, path.clone()));
            }
            UseTree::Glob(_) => return self.paths.push(path),
            UseTree::Name(name) => (&name.ident, &name.ident),
            UseTree::Rename(rename) => (&rename.ident, &rename.rename),
        };
        if ident != "self" {
            path.push(ident.to_string());
        }
        let name = if name == "self" { path.last().unwrap().clone() } else { name.to_string() };
        self.imports.insert(name, path.clone());
        self.paths.push(path);
    }
}

fn is_for_tests(attributes: &[syn::Attribute]) -> bool {
    let names_test = |list: &syn::MetaList| list.tokens.to_string() == "test";
    attributes.iter().any(|attribute| attribute.meta.require_list().is_ok_and(names_test))
}

impl Visit<'_> for Module {
    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        assert!(item.content.is_none() || is_for_tests(&item.attrs), "{} is inline", item.ident);
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_imports(&item.tree, Vec::new());
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.paths.push(path.segments.iter().map(|part| part.ident.to_string()).collect());
        }
        syn::visit::visit_path(self, path);
    }
}

struct Modules(BTreeMap<ModulePath, Module>);

impl Modules {
    fn read(&mut self, file: &Path, path: &[String]) {
        let syntax = syn::parse_file(&fs::read_to_string(file).unwrap()).unwrap();
        let mut module = Module::default();
        module.visit_file(&syntax);
        self.0.insert(path.into(), module);
        for item in &syntax.items {
            if let Item::Mod(child) = item
                && !is_for_tests(&child.attrs)
            {
                let name = child.ident.to_string();
                let plain = file.with_file_name(format!("{name}.rs"));
                let file =
                    if plain.exists() { plain } else { file.with_file_name(&name).join("mod.rs") };
                self.read(&file, &[path, &[name]].concat());
            }
        }
    }

    /// The module that defines what `path` names, or `None` if that is another crate's.
    fn defining(&self, from: &[String], path: &[String]) -> Option<ModulePath> {
        let mut at = from.to_vec();
        for (index, name) in path.iter().enumerate() {
            let child = [&at[..], std::slice::from_ref(name)].concat();
            let imported = self.0[&at].imports.get(name).filter(|import| import.len() > 1);
            match (name.as_str(), imported) {
                ("crate", _) => at.clear(),
                ("super", _) => drop(at.pop()),
                ("self", _) => {}
                _ if self.0.contains_key(&child) => at = child,
                (_, Some(import)) if import[0] != *name => {
                    return self.defining(&at, &[import, &path[index + 1..]].concat());
                }
                _ if index == 0 => return None,
                _ => break,
            }
        }
        Some(at)
    }

    /// For each file, the files that it uses.
    fn uses(&self) -> BTreeMap<&ModulePath, BTreeSet<ModulePath>> {
        let used = |(from, module): (&ModulePath, &Module)| {
            let files = module.paths.iter().filter_map(|path| self.defining(from, path));
            files.filter(|file| file != from).collect()
        };
        self.0.keys().zip(self.0.iter().map(used)).collect()
    }
}

fn modules() -> Modules {
    let mut modules = Modules(BTreeMap::new());
    modules.read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/lib.rs"), &[]);
    modules
}

#[test]
fn no_import_runs_up_the_layers() {
    let layer = |path: &ModulePath| {
        let Some(top) = path.first() else { return LAYERS.len() };
        let found = LAYERS.iter().position(|layer| layer.split(' ').any(|name| name == top));
        found.unwrap_or_else(|| panic!("{top} is in no layer"))
    };
    let modules = modules();
    let uses = modules.uses();
    // That names are followed at all: the library's `Scenario` is re-exported twice.
    assert!(uses[&Vec::new()].contains(&vec!["scenario".to_owned(), "definition".to_owned()]));
    for (from, used) in uses {
        for to in used {
            assert!(layer(&to) <= layer(from), "{} uses {}", from.join("::"), to.join("::"));
        }
    }
}

#[test]
fn no_imports_run_in_a_circle() {
    let modules = modules();
    let mut left = modules.uses();
    // Take away the files that use none of the rest. Only circles, and their users, remain.
    loop {
        let remaining: BTreeSet<ModulePath> = left.keys().copied().cloned().collect();
        left.retain(|_, used| !used.is_disjoint(&remaining));
        if left.len() == remaining.len() {
            break;
        }
    }
    let Some(&first) = left.keys().next() else { return };
    let mut trail = vec![first];
    while !trail[..trail.len() - 1].contains(&trail[trail.len() - 1]) {
        trail.push(
            left[trail[trail.len() - 1]].iter().find(|next| left.contains_key(next)).unwrap(),
        );
    }
    panic!("{}", trail.iter().map(|path| path.join("::")).collect::<Vec<_>>().join(" -> "));
}
