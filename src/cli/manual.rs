//! `growthpath completions` and `growthpath man`

use std::io::Write;

use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;

use super::Done;

pub fn completions(mut program: Command, shell: Shell, out: &mut dyn Write) -> Done {
    // Made in memory, because the generator panics on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut program, "growthpath", &mut script);
    Ok(out.write_all(&script)?)
}

/// One page, with a section for each command.
pub fn man(program: Command, out: &mut dyn Write) -> Done {
    let mut program = program.disable_help_subcommand(true);
    program.build();
    Man::new(program.clone()).render(out)?;
    program.get_subcommands().try_for_each(|command| section(command, out))
}

fn section(command: &Command, out: &mut dyn Write) -> Done {
    let (page, mut body) = (Man::new(command.clone()), Vec::new());
    page.render_synopsis_section(&mut body)?;
    page.render_description_section(&mut body)?;
    page.render_options_section(&mut body)?;
    writeln!(
        out,
        ".SH \"{}\"",
        command.get_bin_name().unwrap_or(command.get_name()).to_uppercase()
    )?;
    for line in String::from_utf8_lossy(&body).lines() {
        writeln!(out, "{}", if line.starts_with(".SH") { ".PP" } else { line })?;
    }
    command.get_subcommands().try_for_each(|command| section(command, out))
}
