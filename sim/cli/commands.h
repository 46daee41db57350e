/* The commands of ccbsim. argv[0] is the command's name, and the result is the exit status. */
#ifndef SIM_CLI_COMMANDS_H
#define SIM_CLI_COMMANDS_H

int command_run(int argc, char **argv);
int command_replay(int argc, char **argv);
int command_signals(int argc, char **argv);
int command_measure(int argc, char **argv);
int command_check(int argc, char **argv);
int command_chips(int argc, char **argv);
int command_rules(int argc, char **argv);

#endif
