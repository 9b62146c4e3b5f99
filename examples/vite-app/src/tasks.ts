export interface TaskList {
  owner: string;
  tasks: { text: string; done: boolean }[];
}
