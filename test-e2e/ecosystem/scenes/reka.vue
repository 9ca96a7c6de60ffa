<script>
import * as Ui from 'reka-ui'
export const kit = Ui
</script>

<script setup>
import { useForm } from './useForm.js'

const form = useForm()
</script>

<template>
  <Ui.DropdownMenuRoot
    ><Ui.DropdownMenuTrigger>More</Ui.DropdownMenuTrigger
    ><Ui.DropdownMenuPortal
      ><Ui.DropdownMenuContent
        ><Ui.DropdownMenuItem @select="form.isOpen = true">Edit</Ui.DropdownMenuItem></Ui.DropdownMenuContent
      ></Ui.DropdownMenuPortal
    ></Ui.DropdownMenuRoot
  >
  <Ui.DialogRoot v-model:open="form.isOpen"
    ><Ui.DialogPortal
      ><Ui.DialogContent
        ><Ui.DialogTitle>Title</Ui.DialogTitle
        ><Ui.DialogClose as-child><button>Close</button></Ui.DialogClose></Ui.DialogContent
      ></Ui.DialogPortal
    ></Ui.DialogRoot
  >
  <Ui.TabsRoot v-model="form.tab"
    ><Ui.TabsList
      ><Ui.TabsTrigger value="a">First</Ui.TabsTrigger
      ><Ui.TabsTrigger value="b">Second</Ui.TabsTrigger></Ui.TabsList
    ><Ui.TabsContent value="b">2</Ui.TabsContent></Ui.TabsRoot
  >
</template>
