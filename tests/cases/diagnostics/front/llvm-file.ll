; ModuleID = 'answer.c'
source_filename = "answer.c"

define i32 @answer() {
  ret i32 42
}
